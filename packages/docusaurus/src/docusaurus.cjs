// Docusaurus loads its config through jiti, which would transpile every ES module that this one imports, and run them
// all again on each reload. It leaves a CommonJS file to Node.
module.exports = { ...require("./docusaurus.js") };
