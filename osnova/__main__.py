from osnova.cli import main

raise SystemExit(main())
