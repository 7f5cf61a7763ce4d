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
};
