module.exports = {
  testMatch: ["<rootDir>/test/**/*.test.js"],
  modulePathIgnorePatterns: ["<rootDir>/dist"],
  transform: {
    "\\.tsx?$": [
      "ts-jest",
      {
        diagnostics: false,
        tsconfig: {
          module: "commonjs",
          moduleResolution: "node10",
          isolatedModules: true,
          esModuleInterop: true,
          target: "ES2022",
          jsx: "react-jsx",
        },
      },
    ],
  },
  setupFilesAfterEnv: ["<rootDir>/test/support/setup.js"],
  testTimeout: 120_000,
  // Browser tests mostly wait, so jest's habit of leaving a core idle would double their time on a small machine.
  maxWorkers: Math.min(require("node:os").availableParallelism(), 4),
};
