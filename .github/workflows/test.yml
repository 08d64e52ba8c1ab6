name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    name: Checks on ${{ matrix.mysql || 'MariaDB' }}
    runs-on: ubuntu-latest
    container: node:20-bookworm
    strategy:
      fail-fast: false
      matrix:
        mysql: ["", "mysql:8.4", "mysql:9"]
    services:
      # With no image there is no service, and the tests start Debian's MariaDB.
      mysql:
        image: ${{ matrix.mysql }}
        env:
          MYSQL_ROOT_PASSWORD: only-for-these-tests
        options: --health-cmd "mysqladmin ping --host 127.0.0.1" --health-interval 2s --health-retries 60
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
        env:
          TEST_MYSQL_URL: ${{ matrix.mysql && 'mysql://root:only-for-these-tests@mysql/mysql' || '' }}

  containers:
    name: Container tests on the official images
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npm test -- test/action/containers.test.ts
