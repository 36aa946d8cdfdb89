# Install with: pre-commit install --config .ci/pre-commit.yaml
# The hooks use the pinned tools of `bootstrap.py develop`, so .venv must be active.
repos:
  - repo: local
    hooks:
      - id: ruff-format
        name: Format
        entry: ruff format
        language: system
        types: [python]
      - id: ruff-check
        name: Lint
        entry: ruff check --fix
        language: system
        types: [python]
      - id: translations
        name: Bring the translation files up to date
        entry: python packaging/translations.py
        language: system
        files: ^(app|core|resources)/
        pass_filenames: false
      - id: reference
        name: Bring the Python reference up to date
        entry: python packaging/reference.py
        language: system
        files: ^core/
        pass_filenames: false
