name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/install
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run test:unit
      - run: npm run test:harness

  next:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/install
      - run: npm run test:next

  stories:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/install
      - run: >-
          npm run test:stories -- --shard=${{ matrix.shard }}/${{ strategy.job-total }}
          --reporter=default --reporter=junit --outputFile=reports/stories.xml
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: stories-report-${{ matrix.shard }}
          path: reports/stories.xml

  build:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/install
      - run: npm run build
      - uses: actions/upload-artifact@v7
        with:
          name: site
          path: storybook-static
          include-hidden-files: true

  built-site:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        project: [site, visual]
        shard: [1/2, 2/2]
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/install
      - uses: actions/download-artifact@v8
        with:
          name: site
          path: storybook-static
      - run: >-
          npm run test:built -- --project=${{ matrix.project }} --shard=${{ matrix.shard }}
          --grep-invert=@also-in-visual
        env:
          # The weekly workflow repeats every proof on its page.
          SAMPLE_SEED: 1
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: ${{ matrix.project }}-report-${{ strategy.job-index }}
          path: |
            reports/html
            reports/artifacts/screenshots

  chromatic:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    env:
      # A job's own condition cannot read secrets, so each step has one.
      HAS_TOKEN: ${{ secrets.CHROMATIC_PROJECT_TOKEN != '' }}
    steps:
      - if: env.HAS_TOKEN == 'true'
        uses: actions/checkout@v5
        with:
          # TurboSnap needs the history, and the branch's own commit rather than a merge of it.
          fetch-depth: 0
          ref: ${{ github.event.pull_request.head.ref || github.ref }}
      - if: env.HAS_TOKEN == 'true'
        uses: ./.github/actions/install
      - if: env.HAS_TOKEN == 'true'
        run: npm run chromatic
        env:
          CHROMATIC_PROJECT_TOKEN: ${{ secrets.CHROMATIC_PROJECT_TOKEN }}

  deploy:
    if: github.event_name == 'push'
    needs: [check, next, stories, built-site]
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: site
          path: storybook-static
      - uses: actions/upload-pages-artifact@v5
        with:
          path: storybook-static
      - id: deployment
        uses: actions/deploy-pages@v5
