# The Consult page of the web application.

messages:
  web.undo: {en: Undo, uk: Повернути}
  web.cancel: {en: Cancel, uk: Скасувати}
  web.close: {en: Close, uk: Закрити}
  web.error.unsaved:
    en: "This browser cannot store the project, so a reload would lose it. Download the project to keep it."
    uk: "Браузер не може зберегти проєкт, тож після оновлення сторінки його буде втрачено. Завантажте файл проєкту."
  web.start.title: {en: Open, uk: Відкрити}
  web.start.blank: {en: Blank form, uk: Порожня форма}
  web.start.open: {en: "Project file…", uk: "Файл проєкту…"}
  web.start.examples: {en: Examples, uk: Приклади}
  web.save.title: {en: Download, uk: Зберегти}
  web.save.project: {en: Project file (YAML), uk: Файл проєкту (YAML)}
  web.save.report: {en: Justification, uk: Обґрунтування}
  web.save.docx: {en: Word (DOCX), uk: Word (DOCX)}
  web.save.pdf: {en: PDF, uk: PDF}
  web.save.html: {en: Web page (HTML), uk: Вебсторінка (HTML)}
  web.save.md: {en: Markdown, uk: Markdown}
  web.save.brief: {en: One-page summary (DOCX), uk: "Стисло, на одну сторінку (DOCX)"}
  web.status.working: {en: "Working…", uk: "Триває розрахунок…"}
  web.status.invalid: {en: The input needs attention, uk: Вихідні дані потребують уваги}
  web.status.failed: {en: No answer from the server, uk: Немає відповіді сервера}

  web.form.project: {en: Project, uk: Проєкт}
  web.field.fault: {en: "{name} {cause}", uk: "Параметр «{name}» {cause}"}
  web.field.default: {en: "{value} (assumed)", uk: "{value} (прийнято)"}
  web.field.choose: {en: "choose…", uk: "оберіть…"}
  web.field.given: {en: "yes, with values", uk: "є, задати дані"}
  web.field.add: {en: "+ Add", uk: "+ Додати"}
  web.field.new_key: {en: Key of a new entry, uk: Ключ нового запису}
  web.field.remove: {en: Remove, uk: Вилучити}
  web.field.more: {en: More fields, uk: Інші поля}
  web.help.about: {en: "Help: {name}", uk: "Довідка: {name}"}
  web.help.where: {en: "Where to get it.", uk: "Де взяти."}
  web.help.affects: {en: "What it affects.", uk: "На що впливає."}
  web.help.range: {en: "From {low} to {high}", uk: "Від {low} до {high}"}
  web.table.more: {en: More, uk: Ще}
  web.table.up: {en: Move up, uk: Перемістити вгору}
  web.table.down: {en: Move down, uk: Перемістити вниз}
  web.layer.heading: {en: Name and soil, uk: Назва і ґрунт}
  web.layer.numbered: {en: "Layer {number}", uk: "Шар {number}"}
  web.layer.add: {en: "+ Add a layer", uk: "+ Додати шар"}
  web.layer.column: {en: "Soil column, depths in metres", uk: "Геологічна колонка, глибини в метрах"}
  web.layer.hint:
    en: "From the surface down. Leave empty what you do not know. Help: click a heading, or F1."
    uk: "Від поверхні вниз. Невідомі значення залиште порожніми. Довідка: клацніть заголовок або натисніть F1 у полі."
  web.support.heading: {en: Name and kind, uk: Назва і тип}
  web.support.numbered: {en: "Support {number}", uk: "Опора {number}"}
  web.support.add: {en: "+ Add a support", uk: "+ Додати опору"}
  web.support.hint:
    en: "Service loads on the foundation, per metre for a wall. n: count, a: spacing, L: wall length."
    uk: "Експлуатаційні навантаження на обрізі фундаменту; для стіни — на 1 м. n — кількість, a — крок, L — довжина стіни."
  web.borehole.numbered: {en: "Borehole {number}", uk: "Свердловина {number}"}
  web.borehole.add: {en: "+ Borehole", uk: "+ Свердловина"}
  web.borehole.remove: {en: Remove this borehole, uk: Вилучити цю свердловину}

  web.import.open: {en: Import a table, uk: Імпорт таблиці}
  web.import.title: {en: Import a soil table, uk: Імпорт таблиці ґрунтів}
  web.import.paste:
    en: "Paste cells from Excel with their headings, or choose an Excel, CSV or AGS4 file."
    uk: "Вставте клітинки з Excel разом із заголовками або оберіть файл Excel, CSV чи AGS4."
  web.import.file: {en: "Choose a file…", uk: "Обрати файл…"}
  web.import.template: {en: Download a template, uk: Завантажити шаблон}
  web.import.layers: {en: "Read {count} {count|layer|layers}", uk: "Прочитано {count} {count|шар|шари|шарів}"}
  web.import.boreholes:
    en: "{count} {count|borehole|boreholes}"
    uk: "{count} {count|свердловину|свердловини|свердловин}"
  web.import.rest_stays:
    en: "The rest of the project stays, and so does its groundwater depth unless the table gives one."
    uk: "Решта проєкту не зміниться; глибина підземних вод теж, якщо її немає в таблиці."
  web.import.notes: {en: "To check after the import ({count})", uk: "Що перевірити після імпорту ({count})"}
  web.import.use: {en: Replace the layers, uk: Замінити шари}

  web.result.stale: {en: The result below is out of date, uk: Результат нижче застарів}
  web.result.incomplete: {en: Mend or fill in these to get a result, uk: "Щоб отримати результат, заповніть або виправте"}
  web.result.decisive: {en: These answers can change the choice, uk: Ці відповіді можуть змінити вибір}
  web.result.answer: {en: Answer, uk: Відповісти}
  web.result.change: {en: Change, uk: Змінити}
  web.result.more_questions: {en: More questions, uk: Інші запитання}
  web.result.assumptions: {en: Assumptions, uk: Припущення}
  web.rank.by: {en: Rank by, uk: Критерій порівняння}
  web.rank.cost: {en: Cost, uk: Вартість}
  web.rank.energy: {en: Energy, uk: Енергія}
  web.rank.concrete: {en: Concrete, uk: Бетон}
  web.rank.cost_unit: {en: "Cost, {unit}", uk: "Вартість, {unit}"}
  web.rank.energy_unit: {en: "Energy, GJ", uk: "Енергія, ГДж"}
  web.rank.concrete_unit: {en: "Concrete, m³", uk: "Бетон, м³"}
  web.rank.utilisation: {en: Utilisation, uk: Використання}
  web.group.feasible: {en: Also feasible, uk: Також придатні}
  web.group.undecided: {en: Undecided, uk: Не визначені}
  web.group.rejected: {en: Rejected, uk: Відхилені}
  web.group.not_applicable: {en: Not applicable, uk: Не застосовні}
  web.variant.attempt:
    en: "The drawing and the checks show the best attempt, not a design to build."
    uk: "Рисунок і перевірки показують найкращу спробу, а не придатне до будівництва рішення."
  web.variant.more_supports: {en: Other supports, uk: Інші опори}
  web.variant.execution: {en: How it is built, uk: Виконання робіт}
  web.variant.chain: {en: Show its chain, uk: Показати ланцюжок}
  web.variant.flips: {en: "What would change this verdict?", uk: "Що змінило б цей висновок?"}
  web.variant.would_pass: {en: "It would pass if:", uk: "Варіант пройшов би, якби:"}
  web.variant.would_fail: {en: "It would be rejected if:", uk: "Варіант було б відхилено, якби:"}
  web.variant.no_flips:
    en: "None of the single changes that were tried turns it."
    uk: "Жодна з розглянутих окремих змін не змінює висновку."

  web.graph.title: {en: Decision graph, uk: Граф рішення}
  web.graph.hint:
    en: "Click a variant to light up its chain, and any other box to read it. Drag to move."
    uk: "Клацніть варіант, щоб підсвітити його ланцюжок, або інший блок, щоб прочитати його. Граф можна перетягувати."
  web.graph.data: {en: Data, uk: Дані}
  web.graph.conditions: {en: Conditions, uk: Умови}
  web.graph.calculations: {en: Calculations, uk: Розрахунки}
  web.graph.rules: {en: Rules, uk: Правила}
  web.graph.variants: {en: Variants, uk: Варіанти}
  web.graph.rule: {en: Rule, uk: Правило}
  web.graph.for: {en: "For “{name}”", uk: "Для варіанта «{name}»"}
  web.graph.open_rule: {en: Open the rule, uk: Відкрити правило}
  web.graph.demanded: {en: Why it is needed, uk: Підстава}
  web.graph.working: {en: Working, uk: Хід розрахунку}
  web.graph.more: {en: "Steps not shown here: {count}.", uk: "Не показано кроків: {count}."}

  web.study.title: {en: "How sure is the choice?", uk: "Наскільки стійкий вибір?"}
  web.study.robustness: {en: Scatter of the soil values, uk: Розкид характеристик ґрунту}
  web.study.robustness_about:
    en: "Repeats the consultation on random soil values and water levels near those given."
    uk: "Повторює розрахунок за випадкових характеристик ґрунту й рівнів води, близьких до заданих."
  web.study.robustness_run: {en: Test the choice, uk: Перевірити вибір}
  web.study.samples: {en: "{count} samples", uk: "{count} реалізацій"}
  web.study.drivers: {en: "What decides for “{name}”", uk: "Від чого залежить варіант «{name}»"}
  web.study.given: {en: Ranges from the project, uk: Діапазони з проєкту}
  web.study.assumed: {en: Assumed ranges, uk: Прийняті діапазони}
  web.study.sweep: {en: Map of the winners, uk: Карта найкращих варіантів}
  web.study.sweep_about:
    en: "Shows which variant wins as one or two values change."
    uk: "Показує, який варіант найкращий, коли змінюються одна або дві величини."
  web.study.sweep_run: {en: Draw the map, uk: Побудувати карту}
  web.study.across: {en: First value, uk: Перша величина}
  web.study.down: {en: Second value, uk: Друга величина}
  web.study.from: {en: from, uk: від}
  web.study.to: {en: to, uk: до}
  web.study.stop: {en: Stop, uk: Зупинити}
  web.study.in_report:
    en: Add to the justification (it is worked out again)
    uk: Додати до обґрунтування (розрахунок буде повторено)
