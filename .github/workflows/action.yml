name: Action

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  load:
    name: Load on ${{ matrix.database }}, ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest]
        database: ["postgres:17", "mysql:8.4", "mysql:9", "mariadb:11", local-postgres, local-mysql, sqlite, embedded]
        include:
          - { os: macos-latest, database: embedded }
          - { os: windows-latest, database: embedded }
          - { os: windows-latest, database: local-postgres }
          - { os: windows-latest, database: sqlite }
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - id: fixload
        uses: ./
        with:
          database: ${{ matrix.database }}
          working-directory: examples/shop
      - name: Read the rows back through DATABASE_URL
        env:
          ROWS: ${{ steps.fixload.outputs.rows }}
        run: |
          node dist/cli.js dump --out "$RUNNER_TEMP/dump" --format json > dump.json
          test "$ROWS" -gt 0
          test "$(jq '[.tables[].rows] | add' dump.json)" -eq "$ROWS"

  annotate:
    name: Refuse broken fixtures
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - id: fixload
        uses: ./
        continue-on-error: true
        with:
          mode: check
          database: embedded
          schema: examples/shop/schema.sql
          fixtures: examples/shop-broken/fixtures
      - name: See that it failed for the fixtures' mistakes
        env:
          OUTCOME: ${{ steps.fixload.outcome }}
          REPORT: ${{ steps.fixload.outputs.report }}
        run: |
          test "$OUTCOME" = failure
          jq --exit-status '.findings | length > 0 and all(.file | startswith("examples/shop-broken/"))' "$REPORT"
