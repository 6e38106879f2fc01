name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run

  jsr:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - run: deno task test:jsr
      - run: deno doc --lint mod.ts extend.ts lint.ts migrate.ts
      - run: deno task build:jsr "$RUNNER_TEMP/package"
      - run: deno publish --dry-run
        working-directory: ${{ runner.temp }}/package

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [test, jsr]
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - name: The tag names the version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: deno task build:jsr "$RUNNER_TEMP/package"
      - run: deno publish
        working-directory: ${{ runner.temp }}/package
