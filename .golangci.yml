version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - forbidigo
    - gocognit
    - gocritic
    - intrange
    - lll
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
    - wastedassign
  settings:
    gocognit:
      min-complexity: 35
    lll:
      line-length: 120
      tab-width: 4
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^os\.(Open|OpenFile|Create|Read|Write|Stat|Lstat|Mkdir|Remove|Rename|DirFS|Getwd|User).*$
          msg: reach files through host.Files
        - pattern: ^filepath\.(Abs|EvalSymlinks|Glob|Walk|WalkDir)$
          msg: reach files through host.Files
    depguard:
      # Imports point one way. Each layer's rule lists all that it may take from this module.
      rules:
        engine:
          files: ["**/tableau/*.go", "**/tableau/internal/**", "!$test"]
          list-mode: strict
          allow: [$gostd, pivotlab/tableau/internal/]
        lpfile:
          files: ["**/tableau/lpfile/**", "**/lessons/*.go", "!$test"]
          list-mode: strict
          allow: [$gostd, golang.org/x/text/, pivotlab/tableau$, pivotlab/tableau/lpfile/internal/]
        host:
          files: ["**/ui/internal/host/**", "!$test"]
          list-mode: lax
          allow: [pivotlab/ui/internal/host]
          deny: &the-rest
            - pkg: pivotlab/
              desc: imports point one way; see docs/development.md
        work:
          files: ["**/ui/internal/work/**", "!$test"]
          list-mode: lax
          allow: [pivotlab/tableau, pivotlab/ui/internal/work/]
          deny: *the-rest
        explain:
          files: ["**/ui/internal/explain/**", "!$test"]
          list-mode: lax
          allow: [pivotlab/tableau$, pivotlab/ui/internal/work/, pivotlab/ui/internal/explain/]
          deny: *the-rest
        render:
          files: ["**/ui/internal/render/**", "!$test"]
          list-mode: lax
          allow:
            - pivotlab/tableau$
            - pivotlab/ui/internal/work/
            - pivotlab/ui/internal/explain/
            - pivotlab/ui/internal/render/
          deny: *the-rest
        course:
          files: ["**/ui/internal/course/**", "!$test"]
          deny:
            - pkg: pivotlab/ui/internal/tui
              desc: the course knows no screen
            - pkg: pivotlab/ui/internal/cli
              desc: the course knows no command
        screens:
          files: ["**/ui/internal/tui/**", "!$test"]
          deny:
            - pkg: pivotlab/ui/internal/tui$
              desc: a screen asks the root for things through kit.Shell or its own Router
            - pkg: pivotlab/ui/internal/cli
              desc: the screens know no command
        page:
          files: ["**/ui/internal/web/**"]
          deny:
            - pkg: pivotlab/ui/internal/cli
              desc: the commands would take the page past its size
        terminal:
          files: [$all, "!**/ui/internal/tui/**", "!$test"]
          deny:
            - pkg: github.com/charmbracelet/bubble
              desc: only tui knows Bubble Tea
            - pkg: github.com/charmbracelet/lipgloss
              desc: only tui knows colours
        folders:
          files: [$all, "!**/ui/internal/host/*.go"]
          deny:
            - pkg: github.com/adrg/xdg
              desc: ask host.Files for the user's folders
  exclusions:
    presets:
      - std-error-handling
    rules:
      - linters: [forbidigo]
        path: ui/internal/(cli/|host/disk)|_test\.go$
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
