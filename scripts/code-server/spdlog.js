// Stands in for VS Code's native logger, which is not compiled here. Without a logger, every
// channel of the Output panel stays empty. VS Code filters by level before it calls this one.
const { appendFileSync, mkdirSync } = require("node:fs");
const { dirname } = require("node:path");

const nothing = () => {};

exports.setFlushOn = nothing;

exports.createAsyncRotatingLogger = async (_name, file) => {
  mkdirSync(dirname(file), { recursive: true });
  let formatted = true;
  const writer = (level) => (message) => {
    const time = new Date().toISOString().replace("T", " ").replace("Z", "");
    appendFileSync(file, formatted ? `${time} [${level}] ${message}\n` : message);
  };
  return {
    trace: writer("trace"),
    debug: writer("debug"),
    info: writer("info"),
    warn: writer("warning"),
    error: writer("error"),
    clearFormatters: () => (formatted = false),
    setPattern: nothing,
    setLevel: nothing,
    flush: nothing,
    drop: nothing,
  };
};
