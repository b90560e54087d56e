# Steps, exercises and the browser of rules.

messages:
  teach.stage.recognise: {en: "Recognise", uk: "Розпізнати"}
  teach.stage.classify: {en: "Classify", uk: "Класифікувати"}
  teach.stage.calculate: {en: "Calculate", uk: "Розрахувати"}
  teach.stage.choose: {en: "Choose", uk: "Обрати"}
  teach.stage.protect: {en: "Protect", uk: "Захистити"}
  teach.steps.press_enter: {en: "Press Enter for each next step.", uk: "Натискайте Enter для кожного наступного кроку."}
  teach.steps.folded: {en: "Other rules that fired ({count})", uk: "Інші правила, що спрацювали ({count})"}
  teach.steps.folded_hint:
    en: "Other rules that fired: {count}. Add --all to see them, and the formulas."
    uk: "Інших правил, що спрацювали: {count}. Щоб побачити їх і формули, додайте --all."
  teach.steps.title: {en: "The decision, step by step", uk: "Рішення крок за кроком"}
  teach.steps.about: {en: "The project “{name}”.", uk: "Проєкт «{name}»."}
  teach.steps.edit: {en: "Change the project", uk: "Змінити проєкт"}
  teach.steps.variant: {en: "What to follow", uk: "Що розбираємо"}
  teach.steps.whole: {en: "The whole choice", uk: "Вибір у цілому"}
  teach.steps.count: {en: "Step {number} of {total}", uk: "Крок {number} із {total}"}
  teach.steps.back: {en: "Back", uk: "Назад"}
  teach.steps.next: {en: "Next", uk: "Далі"}
  teach.steps.all: {en: "Show all", uk: "Показати все"}
  teach.open_rule: {en: "Open the rule", uk: "Відкрити правило"}
  teach.busy: {en: "Working…", uk: "Виконується…"}

  teach.exercise.title: {en: "Exercise {seed}", uk: "Вправа {seed}"}
  teach.exercise.number: {en: "Number", uk: "Номер"}
  teach.exercise.condition: {en: "Topic", uk: "Тема"}
  teach.exercise.any: {en: "Any, not told in advance", uk: "Будь-яка, без підказки"}
  teach.exercise.ordinary: {en: "Ordinary ground", uk: "Звичайні умови"}
  teach.exercise.open: {en: "Open", uk: "Відкрити"}
  teach.exercise.next: {en: "Next exercise", uk: "Наступна вправа"}
  teach.exercise.check: {en: "Check my answers", uk: "Перевірити відповіді"}
  teach.exercise.again: {en: "Change my answers", uk: "Змінити відповіді"}
  teach.exercise.follow: {en: "Follow it step by step", uk: "Розібрати крок за кроком"}
  teach.exercise.class: {en: "Which one?", uk: "Уточніть"}
  teach.given.building: {en: "The building", uk: "Будівля"}
  teach.given.site: {en: "The site", uk: "Майданчик"}
  teach.given.loads:
    en: "The loads act at the top of the foundation; those of a wall are per metre."
    uk: "Навантаження прикладено на рівні обрізу фундаменту; для стін їх наведено на 1 м довжини."
  teach.given.layers: {en: "Layers from the surface down", uk: "Шари від поверхні вниз"}
  teach.given.layer: {en: "Layer", uk: "Шар"}
  teach.part.hazards: {en: "Special conditions", uk: "Особливі умови"}
  teach.part.calculations: {en: "Calculations", uk: "Розрахунки"}
  teach.part.verdicts: {en: "Verdicts", uk: "Висновки"}
  teach.item.hazards: {en: "Condition", uk: "Умова"}
  teach.item.calculations: {en: "Calculation", uk: "Розрахунок"}
  teach.item.verdicts: {en: "Variant", uk: "Варіант"}
  teach.ask.hazards:
    en: "Which special conditions does this site have, if any? Give the type or group where there is one."
    uk: "Які особливі умови є на цьому майданчику, якщо вони є? Укажіть тип або групу, де їх розрізняють."
  teach.ask.calculations:
    en: "Which of these calculations does the site, or any of the variants in part 3, call for?"
    uk: "Які з цих розрахунків потрібні для майданчика або хоча б одного з варіантів у частині 3?"
  teach.ask.verdicts:
    en: "Judge each variant: feasible if some usual size and depth pass, rejected if none does, undecided if the data are not enough."
    uk: "Оцініть кожен варіант: придатний, якщо проходять якісь звичайні розміри й глибина; відхилено, якщо жодні; не визначено, якщо даних замало."
  teach.prompt.several: {en: "Numbers, or Enter for none:", uk: "Номери або Enter, якщо жодного:"}
  teach.prompt.one: {en: "  Number:", uk: "  Номер:"}
  teach.prompt.again: {en: "Type numbers from 1 to {most}, with spaces between.", uk: "Уведіть номери від 1 до {most} через пробіл."}
  teach.prompt.again_one: {en: "Type one number from 1 to {most}.", uk: "Уведіть один номер від 1 до {most}."}

  teach.mark.title: {en: "How you did", uk: "Результат"}
  teach.mark.score: {en: "Right: {right} of {total}.", uk: "Правильних відповідей: {right} із {total}."}
  teach.mark.perfect: {en: "Your reasoning follows the rules throughout.", uk: "Ваші міркування в усьому збігаються з правилами."}
  teach.mark.parted_hazards:
    en: "You first parted from the rules in reading the site, at “{name}”. Your answer: {given}. By the rules: {expected}."
    uk: "Перша розбіжність з правилами — в оцінці майданчика: «{name}». Ваша відповідь: {given}. За правилами: {expected}."
  teach.mark.parted_calculations:
    en: "You read the site correctly, and parted from the rules at the calculation “{name}”. Your answer: {given}. By the rules: {expected}."
    uk: "Майданчик оцінено правильно; перша розбіжність з правилами — розрахунок «{name}». Ваша відповідь: {given}. За правилами: {expected}."
  teach.mark.parted_verdicts:
    en: "The conditions and calculations are right. You parted from the rules at the variant “{name}”. Your answer: {given}. By the rules: {expected}."
    uk: "Умови й розрахунки названо правильно; перша розбіжність з правилами — варіант «{name}». Ваша відповідь: {given}. За правилами: {expected}."
  teach.mark.chosen: {en: "Of the whole catalogue the rules choose “{name}”.", uk: "З усього каталогу правила обирають варіант «{name}»."}
  teach.mark.present: {en: "present", uk: "є"}
  teach.mark.absent: {en: "absent", uk: "немає"}
  teach.mark.needed: {en: "needed", uk: "потрібен"}
  teach.mark.needless: {en: "not needed", uk: "не потрібен"}
  teach.mark.unanswered: {en: "none given", uk: "не надано"}
  teach.mark.class: {en: "{name}, type or group", uk: "{name}, тип або група"}
  teach.mark.ordinary: {en: "No rule finds a special condition here.", uk: "Жодне правило не виявляє тут особливих умов."}
  teach.mark.other_condition:
    en: "It belongs to the condition “{name}”, which this site does not have."
    uk: "Він стосується умови «{name}», якої на цьому майданчику немає."
  teach.mark.instead: {en: "Your answer: {given}. By the rules: {expected}.", uk: "Ваша відповідь: {given}. За правилами: {expected}."}
  teach.mark.follows: {en: "This follows from your mistake about “{name}”.", uk: "Це наслідок помилки щодо умови «{name}»."}
  teach.mark.right: {en: "right", uk: "правильно"}
  teach.mark.wrong: {en: "wrong", uk: "неправильно"}
  teach.near.here: {en: "The nearest rule needs this: {needs}. Here, {found}.", uk: "Найближче правило потребує такого: {needs}. Тут {found}."}
  teach.near.no_sign:
    en: "Nothing in the data points to it. One sign would be this: {needs}."
    uk: "У даних немає її ознак. Ознакою могло б бути таке: {needs}."

  teach.sheet.student: {en: "Name ______________________   Group __________", uk: "Прізвище ______________________   Група __________"}
  teach.sheet.answer: {en: "Answer", uk: "Відповідь"}
  teach.sheet.why: {en: "Reason", uk: "Обґрунтування"}
  teach.key.title: {en: "Answer key", uk: "Відповіді"}
  teach.key.range: {en: "Exercises {first}–{last}", uk: "Вправи {first}–{last}"}
  teach.key.choice: {en: "Chosen variant", uk: "Обраний варіант"}
  teach.key.note:
    en: "Conditions and calculations that are not listed do not apply. The choice rests on indicative rates, and is not asked for."
    uk: "Умов і розрахунків, яких не наведено, вправа не стосується. Вибір спирається на орієнтовні розцінки, і його не запитують."
  teach.export.title: {en: "For teachers: a set for a class", uk: "Викладачеві: комплект для групи"}
  teach.export.about:
    en: "A different sheet for each student, from the number and on the topic above, and one answer key. It takes a second or so for each."
    uk: "Окремий аркуш для кожного студента, починаючи з номера й за темою, вказаними вище, та спільний файл відповідей. На кожен аркуш потрібно близько секунди."
  teach.export.count: {en: "Students", uk: "Студентів"}
  teach.export.format: {en: "Format", uk: "Формат"}
  teach.export.download: {en: "Download", uk: "Завантажити"}
  teach.refused.seed: {en: "Exercises are numbered from 1 to {most}.", uk: "Вправи мають номери від 1 до {most}."}
  teach.refused.count: {en: "A set holds from 1 to {most} exercises.", uk: "Комплект містить від 1 до {most} вправ."}
  teach.refused.no_folder:
    en: "--count and --format are for writing files. Name a folder for them with -o."
    uk: "--count і --format стосуються запису файлів. Укажіть для них теку через -o."

  teach.rules.search: {en: "Search all rules", uk: "Пошук у всіх правилах"}
  teach.rules.search_hint: {en: "A word or a clause", uk: "Слово або пункт"}
  teach.rules.pages: {en: "Topic", uk: "Розділ"}
  teach.rules.basis: {en: "Basis", uk: "Підстава"}
  teach.rules.basis_any: {en: "Any", uk: "Будь-яка"}
  teach.rules.basis_norm: {en: "The norm", uk: "Норми"}
  teach.rules.basis_textbook: {en: "A textbook", uk: "Підручник"}
  teach.rules.basis_paper: {en: "A paper", uk: "Стаття"}
  teach.rules.basis_practice: {en: "Practice", uk: "Практика"}
  teach.rules.count: {en: "{count} {count|rule|rules}", uk: "{count} {count|правило|правила|правил}"}
  teach.rules.link: {en: "Link to this rule", uk: "Посилання на це правило"}
  teach.rules.results: {en: "Search results", uk: "Результати пошуку"}
  teach.rules.nothing: {en: "No rule matches. Try a shorter word.", uk: "Жодного правила не знайдено. Спробуйте коротше слово."}
  teach.rules.unknown: {en: "There is no rule or topic “{id}”.", uk: "Правила чи розділу «{id}» немає."}
