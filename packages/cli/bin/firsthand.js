#!/usr/bin/env node
// Package managers link a command only if its file exists, which in a checkout is before the build.
import '../dist/main.js'
