name: Properties on a fresh seed

on:
  schedule:
    - cron: "23 3 * * *"
  workflow_dispatch:
    inputs:
      seed:
        description: The seed of a run to repeat

permissions:
  contents: read

jobs:
  properties:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    env:
      PN_CHROMIUM: /usr/bin/google-chrome
      PN_SEED: ${{ inputs.seed }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends nginx redis-server
      - run: npm run test:fresh
