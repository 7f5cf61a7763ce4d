const { testCases } = require("../support/reference");

testCases(require("../reference/sites.json"));
