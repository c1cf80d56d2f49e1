name: Install
description: Sets up Node and installs the dependencies, the pinned browser among them.
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v5
      with:
        node-version: 24
        cache: npm
    - run: npm ci
      shell: bash
