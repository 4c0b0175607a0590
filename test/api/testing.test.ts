import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { alpha, defineProcedure, defineProgram } from "../../src/api/program.ts";
import { callMember, testEnvironment } from "../../src/api/testing.ts";
import { scratchFolder } from "../support/environment.ts";
import { putFile } from "../support/transfer.ts";

const parameters = { OUT: alpha(60) };

test("an imported member gets a real context, and its reply is checked", async () => {
  const member = defineProgram({
    parameters,
    run: (_, { user, userId, language, event, data, now, folder }) => ({
      OUT: [user, userId, language, event, data, now().getUTCFullYear(), existsSync(folder)].join(),
    }),
  });
  const options = {
    user: "a@b.test",
    values: { ULLNGP: "I" },
    event: "JDES0001",
    data: "f5",
    now: () => new Date(0),
  };
  expect((await callMember(member, {}, options)).parameters.OUT).toBe(
    "A@B.TEST,a@b.test,I,JDES0001,F05,1970,true",
  );
  await expect(callMember({ parameters, run: () => ({ OTU: "" }) })).rejects.toThrow(
    "OTU is not a parameter",
  );
  const error = new TypeError("its own");
  await expect(callMember({ run: () => Promise.reject(error) })).rejects.toBe(error);
});

test("a library is set up once and shut down, and close deletes the environment", async () => {
  const log = [];
  const library = defineProgram({
    setUp: () => void log.push("up"),
    shutDown: () => void log.push("down"),
    procedures: { note: defineProcedure({ parameters, run: ({ OUT }) => void log.push(OUT) }) },
  });
  const environment = await testEnvironment();
  for (const OUT of ["a", "b"]) await environment.call(library, { OUT }, { procedure: "note" });
  await environment.close();
  expect([log, existsSync(environment.home)]).toEqual([["up", "a", "b", "down"], false]);
});

test("a member calls the folder's programs, and a faulty folder is refused by file and line", async () => {
  const folder = scratchFolder();
  const yaml = (target) => `programs:\n  SAY:\n    kind: COMMAND\n    target: ${target}\n`;
  putFile(folder, "a.yaml", yaml(`echo '{"message":"said"}'`));
  const environment = await testEnvironment(folder);
  const member = defineProgram({ run: async (_, { call }) => void (await call("SAY")) });
  expect(await environment.call(member).finally(environment.close)).toMatchObject({
    message: "said",
  });
  putFile(folder, "a.yaml", yaml(`echo 'open`));
  await expect(testEnvironment(folder)).rejects.toThrow(`${folder}/a.yaml:4: The target`);
});
