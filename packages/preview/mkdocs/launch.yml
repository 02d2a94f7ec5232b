# techdocs-cli runs `mkdocs serve` on this file, whose hook serves the writer's site instead.
site_name: Preview
docs_dir: ../dist/app
hooks: [launch.py]
