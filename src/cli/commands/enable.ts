import { switchCommand } from "../switching.ts";

export default switchCommand("Y");
