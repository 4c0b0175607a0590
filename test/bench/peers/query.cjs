// Opens the database and runs one query.
const Database = module.require("better-sqlite3");

console.log(JSON.stringify(new Database(process.argv[2]).prepare("SELECT * FROM F98X01").all()));
