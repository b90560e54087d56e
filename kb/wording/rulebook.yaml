# The pages of the rule base.

tables:
  norm_sections:
    name: {en: Number of clauses in each section of the norm, uk: Кількість пунктів у підрозділах норм}
    source: {doc: dbn, clause: "7-11", basis: norm}

messages:
  book.title: {en: "The rule base", uk: "База правил"}
  book.generated:
    en: "Generated from the knowledge base by `osnova rules docs`. [Українською](uk/README.md)."
    uk: "Створено з бази знань командою `osnova rules docs`. [In English](../README.md)."
  book.stale:
    en: "{path} is out of date; run `osnova rules docs`, and remove any page that it no longer writes."
    uk: "{path} застарів; виконайте `osnova rules docs` і видаліть сторінки, яких вона більше не створює."
  book.page_general: {en: "Rules for every site", uk: "Правила для будь-якого майданчика"}
  book.page_checks: {en: "Checks", uk: "Перевірки"}
  book.page_variant_rules:
    en: "Rules of particular foundations and treatments"
    uk: "Правила окремих фундаментів і способів підготовки"
  book.page_variants: {en: "Foundations and treatments", uk: "Фундаменти і способи підготовки основи"}
  book.page_calculators: {en: "Calculations", uk: "Розрахунки"}
  book.page_coverage: {en: "What is encoded, and what is not", uk: "Що враховано, а що ні"}
  book.says: {en: "Why:", uk: "Чому:"}
  book.when: {en: "When:", uk: "Якщо:"}
  book.then: {en: "Then:", uk: "То:"}
  book.note: {en: "Note:", uk: "Примітка:"}
  book.source: {en: "Source:", uk: "Джерело:"}
  book.fires: {en: "Fires on:", uk: "Спрацьовує:"}
  book.holds: {en: "Does not fire if instead:", uk: "Не спрацьовує, якщо натомість:"}
  book.basis_norm: {en: "the norm", uk: "норма"}
  book.basis_textbook: {en: "a textbook", uk: "підручник"}
  book.basis_paper: {en: "a paper, as advice", uk: "стаття, як порада"}
  book.basis_practice: {en: "judgement, or not checked against a source", uk: "судження або не звірено з джерелом"}
  book.in: {en: "{fact}: {values:or}", uk: "{fact}: {values:or}"}
  book.not: {en: "{fact}: other than {values}", uk: "{fact}: будь-що, крім такого — {values}"}
  book.reject: {en: "the variant is rejected", uk: "варіант відхилено"}
  book.undecided: {en: "the variant is undecided", uk: "варіант не визначено"}
  book.not_applicable: {en: "the variant does not apply", uk: "варіант не застосовний"}
  book.finds: {en: "“{name}” is found", uk: "виявлено умову «{name}»"}
  book.marks: {en: "the layer is marked as {name}", uk: "шар позначено: {name}"}
  book.quoted: {en: "“{name}”", uk: "«{name}»"}
  book.demands: {en: "calculate {names}", uk: "виконати розрахунки {names}"}
  book.requires: {en: "require {names}", uk: "передбачити {names}"}
  book.asks: {en: "ask: “{text}”", uk: "запитати: «{text}»"}
  book.assumes: {en: "list the assumption", uk: "записати припущення"}
  book.advises: {en: "give this advice", uk: "дати цю пораду"}
  book.flow: {en: "From the signs of the condition to what it demands", uk: "Від ознак умови до її вимог"}
  book.more: {en: "and {count} more", uk: "і ще {count}"}
  book.id: {en: "Id:", uk: "Ідентифікатор:"}
  book.for_example: {en: "For example:", uk: "Наприклад:"}
  book.sample_name: {en: "No. 2", uk: "№ 2"}
  book.unnamed: {en: "{effect} ({when})", uk: "{effect} ({when})"}
  book.every_site: {en: "on every site", uk: "на будь-якому майданчику"}
  book.every_variant: {en: "for every variant that suits the supports", uk: "для кожного варіанта, що відповідає типу опор"}
  book.foundations: {en: "Foundations", uk: "Фундаменти"}
  book.treatments: {en: "Treatments", uk: "Способи підготовки основи"}
  book.under: {en: "For a building on {names:or}.", uk: "Для будівлі, що спирається на {names:or}."}
  book.with: {en: "With: {names}.", uk: "Для варіантів: {names}."}
  book.own_rules: {en: "Rules that name it: {names}.", uk: "Правила, що його стосуються: {names}."}
  book.calculation: {en: "Calculation", uk: "Розрахунок"}
  book.demanded_by: {en: "Demanded by", uk: "Вимагають правила"}
  book.source_head: {en: "Source", uk: "Джерело"}
  book.formulas: {en: "Formulas", uk: "Формули"}
  book.tables: {en: "Tables", uk: "Таблиці"}
