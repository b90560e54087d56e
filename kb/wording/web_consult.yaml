# The Consult page of the web application.

messages:
  web.undo: {en: Undo, uk: Повернути}
  web.cancel: {en: Cancel, uk: Скасувати}
  web.close: {en: Close, uk: Закрити}
  web.error.unsaved:
    en: "This browser cannot store the project, so a reload would lose it. Download the project to keep it."
    uk: "Браузер не може зберегти проєкт, тож після оновлення сторінки його буде втрачено. Завантажте файл проєкту."
  web.start.title: {en: Project, uk: Проєкт}
  web.start.blank: {en: New project, uk: Новий проєкт}
  web.start.open: {en: "Open a file…", uk: "Відкрити файл…"}
  web.start.rename: {en: Rename, uk: Перейменувати}
  web.start.copy: {en: Make a copy, uk: Зробити копію}
  web.start.copy_of: {en: "{name} (copy)", uk: "{name} (копія)"}
  web.start.mine: {en: My projects in this browser, uk: Мої проєкти в цьому браузері}
  web.start.delete: {en: "Delete “{name}”", uk: "Видалити «{name}»"}
  web.start.confirm_delete: {en: "Delete “{name}” from this browser?", uk: "Видалити проєкт «{name}» із цього браузера?"}
  web.start.example: {en: Example, uk: Приклад}
  web.start.examples: {en: Examples, uk: Приклади}
  web.save.project: {en: Save as a file (YAML), uk: Зберегти у файл (YAML)}
  web.save.report: {en: Justification, uk: Обґрунтування}
  web.save.docx: {en: Word (DOCX), uk: Word (DOCX)}
  web.save.pdf: {en: PDF, uk: PDF}
  web.save.html: {en: Web page (HTML), uk: Вебсторінка (HTML)}
  web.save.md: {en: Markdown, uk: Markdown}
  web.save.brief: {en: One-page summary (DOCX), uk: "Стисло, на одну сторінку (DOCX)"}
  web.save.survey_brief: {en: Brief for the ground survey (DOCX), uk: Завдання на вишукування (DOCX)}
  web.status.working: {en: "Working…", uk: "Триває розрахунок…"}
  web.status.incomplete: {en: Waiting for your answers, uk: Чекаємо на ваші відповіді}
  web.status.invalid: {en: The input needs attention, uk: Вихідні дані потребують уваги}
  web.status.failed: {en: No answer from the server, uk: Немає відповіді сервера}

  web.welcome.title: {en: "Which foundation?", uk: "Який фундамент обрати?"}
  web.welcome.text:
    en: "Answer six questions for first advice. It sharpens as you add the survey and the loads."
    uk: "Дайте відповідь на шість запитань і отримаєте першу пораду. Вона уточнюватиметься, коли ви додасте вишукування й навантаження."
  web.welcome.example: {en: See a worked example, uk: Переглянути готовий приклад}
  web.first.title: {en: Start here, uk: Почніть звідси}
  web.first.hint: {en: "The rest can wait.", uk: "Решту можна заповнити пізніше."}
  web.first.city: {en: "In which town?", uk: "У якому місті будуєте?"}
  web.first.structure: {en: "What is it built of?", uk: "З чого будівля?"}
  web.first.use: {en: "What is it for?", uk: "Яке її призначення?"}
  web.first.storeys: {en: "How many storeys?", uk: "Скільки поверхів?"}
  web.first.length_m: {en: Length in plan, uk: Довжина в плані}
  web.first.width_m: {en: Width in plan, uk: Ширина в плані}
  web.form.project: {en: Project, uk: Проєкт}
  web.field.fault: {en: "{name} {cause}", uk: "Параметр «{name}» {cause}"}
  web.field.default: {en: "{value} (assumed)", uk: "{value} (прийнято)"}
  web.field.choose: {en: "choose…", uk: "оберіть…"}
  web.field.given: {en: "yes, with values", uk: "є, задати дані"}
  web.field.add: {en: "+ Add", uk: "+ Додати"}
  web.field.new_key: {en: Key of a new entry, uk: Ключ нового запису}
  web.field.remove: {en: Remove, uk: Вилучити}
  web.field.lines: {en: "One to a line: x; y, or for a wall x1; y1; x2; y2", uk: "По одній у рядку: x; y, для стіни — x1; y1; x2; y2"}
  web.field.more: {en: More fields, uk: Інші поля}
  web.help.about: {en: "Help: {name}", uk: "Довідка: {name}"}
  web.help.where: {en: "Where to get it.", uk: "Де взяти."}
  web.help.affects: {en: "What it affects.", uk: "На що впливає."}
  web.help.range: {en: "From {low} to {high}", uk: "Від {low} до {high}"}
  web.table.more: {en: More, uk: Ще}
  web.table.up: {en: Move up, uk: Перемістити вгору}
  web.table.down: {en: Move down, uk: Перемістити вниз}
  web.layer.title: {en: Soil layers, uk: Шари ґрунту}
  web.layer.none:
    en: "Without layers, Osnova tries the grounds that are likely there."
    uk: "Поки шарів немає, розглядаються ґрунти, імовірні для цієї місцевості."
  web.support.none:
    en: "Without supports, the loads are estimated from the building."
    uk: "Поки опор немає, навантаження оцінюються за описом будівлі."
  web.layer.heading: {en: Name and soil, uk: Назва і ґрунт}
  web.layer.numbered: {en: "Layer {number}", uk: "Шар {number}"}
  web.layer.add: {en: "+ Add a layer", uk: "+ Додати шар"}
  web.layer.column: {en: "Soil column, depths in metres", uk: "Геологічна колонка, глибини в метрах"}
  web.layer.hint:
    en: "From the surface down. Leave empty what you do not know. Enter and the arrows move between cells, and a block of cells can be pasted. Help: click a heading, or F1."
    uk: "Від поверхні вниз. Невідомі значення залиште порожніми. Enter і стрілки переходять між клітинками; можна вставити блок клітинок. Довідка: клацніть заголовок або натисніть F1 у полі."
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
  web.import.columns: {en: How the columns were read, uk: Як прочитано стовпці}
  web.import.column: {en: "“{header}”: {text}", uk: "«{header}»: {text}"}
  web.import.notes: {en: "To check after the import ({count})", uk: "Що перевірити після імпорту ({count})"}
  web.import.use: {en: Replace the layers, uk: Замінити шари}

  web.result.stale: {en: The result below is out of date, uk: Результат нижче застарів}
  web.result.incomplete: {en: Still to fill in, uk: Залишилося заповнити}
  web.result.all_undecided: {en: No variant is proved feasible yet, uk: Жоден варіант поки не підтверджено}
  web.result.all_rejected: {en: No variant is feasible, uk: Придатних варіантів немає}
  web.result.no_hazards: {en: These data show no special condition., uk: У цих даних немає ознак особливих умов.}
  web.result.why: {en: "Why?", uk: "Чому?"}
  web.result.more: {en: "{count} more", uk: "Ще {count}"}
  web.result.cost: {en: "Cost: {value} {unit}", uk: "Вартість: {value} {unit}"}
  web.result.indicative_cost: {en: "Indicative cost: {value} {unit}", uk: "Орієнтовна вартість: {value} {unit}"}
  web.result.near_rival:
    en: "A close choice: “{name}” is only {value} % behind, so a small change in the layers or the rates may reverse it."
    uk: "Вибір на межі: варіант «{name}» відстає лише на {value} %, тож невелика зміна шарів чи розцінок може його змінити."
  web.result.questions: {en: What else to find out, uk: Що ще з’ясувати}
  web.result.absences: {en: "Conditions ruled out, and not looked at", uk: "Які умови виключено, а яких не розглядали"}
  web.result.notes: {en: Notes, uk: Примітки}
  web.result.invalid: {en: Mend or fill in these to get a result, uk: "Щоб отримати результат, заповніть або виправте"}
  web.result.decisive: {en: These answers can change the choice, uk: Ці відповіді можуть змінити вибір}
  web.result.answer: {en: Answer, uk: Відповісти}
  web.result.change: {en: Change, uk: Змінити}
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
  web.variant.chain: {en: "Its chain", uk: "Ланцюжок"}
  web.variant.and_others: {en: "{name} and {count} more", uk: "{name} та ще {count}"}
  web.variant.compare: {en: Compare, uk: Порівняти}
  web.variant.last_resort: {en: a last resort, uk: крайній засіб}
  web.variant.borehole: {en: "Borehole {name} governs.", uk: "Визначальна свердловина — {name}."}
  web.variant.combination: {en: "combination “{name}”", uk: "сполучення «{name}»"}
  web.variant.fitted: {en: Checks that set its depth and height, uk: "Перевірки, що задають глибину й висоту"}
  web.variant.conditions: {en: Provided that, uk: За таких умов}
  web.variant.measures: {en: Required measures, uk: Обов’язкові заходи}
  web.variant.reasons: {en: Further reasons and advice, uk: Інші підстави й поради}
  web.variant.limit_states: {en: Limit states, uk: Граничні стани}
  web.variant.flips: {en: "What would change this verdict?", uk: "Що змінило б цей висновок?"}
  web.variant.would_pass: {en: "It would pass if:", uk: "Варіант пройшов би, якби:"}
  web.variant.would_fail: {en: "It would be rejected if:", uk: "Варіант було б відхилено, якби:"}
  web.variant.no_flips:
    en: "None of the single changes that were tried turns it."
    uk: "Жодна з розглянутих окремих змін не змінює висновку."

  web.sketch.leaning: {en: "To plan for: {name}", uk: "Попередній орієнтир: {name}"}
  web.sketch.suspected: {en: Suspected here and not ruled out, uk: Імовірні тут і поки не виключені}
  web.sketch.scenarios: {en: "What wins on each likely ground, and how much dearer it is", uk: "Що найкраще за кожного з імовірних ґрунтів і в скільки разів це дорожче"}
  web.sketch.loads: {en: Estimated loads, uk: Оцінені навантаження}
  web.sketch.item: {en: "{name}: {load} {unit} × {times} = {kn}", uk: "{name}: {load} {unit} × {times} = {kn}"}
  web.sketch.use_loads: {en: Write them into the project to edit, uk: "Перенести в проєкт, щоб редагувати"}
  web.panel.title: {en: Parts of the consultation, uk: Розділи консультації}
  web.panel.data: {en: Data, uk: Дані}
  web.panel.variants: {en: Variants, uk: Варіанти}
  web.panel.why: {en: Decision graph, uk: Граф рішення}
  web.panel.compare: {en: Compare, uk: Порівняння}
  web.panel.drawings: {en: Drawings, uk: Креслення}
  web.panel.studies: {en: Robustness, uk: Стійкість}
  web.path.title: {en: Decision graph, uk: Граф рішення}
  web.path.open: {en: Rules and formulas, uk: Правила й формули}
  web.path.when: {en: "Applies when: {conditions}", uk: "Діє, якщо: {conditions}"}
  web.path.unfold: {en: Unfold its chain, uk: Розгорнути його ланцюжок}
  web.path.back: {en: Back to the whole choice, uk: Повернутися до вибору}
  web.path.replay: {en: Step by step, uk: Крок за кроком}
  web.path.save: {en: Save the picture, uk: Зберегти рисунок}
  web.compare.column: {en: "Variant {number}", uk: "Варіант {number}"}
  web.compare.sketch: {en: Sketch, uk: Ескіз}
  web.compare.size: {en: Size, uk: Розміри}
  web.compare.reason: {en: Main reason, uk: Головна підстава}
  web.plan.variant: {en: Variant to draw, uk: Варіант для креслень}
  web.plan.title: {en: "Settlement of each support, cm", uk: "Осідання кожної опори, см"}
  web.plan.range:
    en: "From {least} to {most} cm; the largest is under “{support}”. Darker settles more."
    uk: "Від {least} до {most} см; найбільше — під опорою «{support}». Що темніший колір, то більше осідання."
  web.plan.size: {en: "The plan is {length} × {width} m.", uk: "Розміри плану — {length} × {width} м."}
  web.plan.spot: {en: "{support}; x = {x} m; y = {y} m: {value} cm", uk: "{support}; x = {x} м; y = {y} м: {value} см"}
  web.plan.nothing: {en: Drawings are made once a variant is proved feasible., uk: "Креслення з’являться, коли буде підтверджено хоча б один варіант."}
  web.adopt.open: {en: "Adopt and justify…", uk: "Прийняти й обґрунтувати…"}
  web.adopt.title: {en: "Adopt “{name}”", uk: "Прийняти варіант «{name}»"}
  web.adopt.reason: {en: "Your reason, for the justification", uk: "Ваша підстава, яку буде наведено в обґрунтуванні"}
  web.adopt.hint: {en: "For example: the contractor has a rig on the site.", uk: "Наприклад: підрядник має копер на майданчику."}
  web.adopt.standing: {en: "You adopted “{name}”, and the justification is written for it.", uk: "Ви прийняли варіант «{name}», і обґрунтування буде складено для нього."}
  web.adopt.fallen: {en: "You adopted “{name}”, but with these data it is not feasible.", uk: "Ви прийняли варіант «{name}», але за цих даних його придатність не підтверджено."}
  web.adopt.drop: {en: Withdraw it, uk: Скасувати}

  web.study.title: {en: "How sure is the choice?", uk: "Наскільки стійкий вибір?"}
  web.study.robustness: {en: Scatter of the soil values, uk: Розкид характеристик ґрунту}
  web.study.robustness_about:
    en: "Repeats the consultation on random soil values, thicknesses and water levels near those given."
    uk: "Повторює розрахунок за випадкових характеристик ґрунту, товщин шарів і рівнів води, близьких до заданих."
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
