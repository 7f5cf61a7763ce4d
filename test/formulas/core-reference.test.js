const { testCases } = require("../support/reference");

testCases(require("../reference/core.json"));
