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
  teach.exercise.follow: {en: "Replay from step {step}", uk: "Розібрати з кроку {step}"}
  teach.exercise.after_first: {en: "Open it once you have answered part 1", uk: "Відкрийте, коли відповісте на частину 1"}
  teach.exercise.class: {en: "Which one?", uk: "Уточніть"}
  teach.given.site: {en: "The site", uk: "Майданчик"}
  teach.given.column: {en: "The borehole", uk: "Колонка свердловини"}
  teach.given.layers: {en: "Properties of the soils", uk: "Характеристики ґрунтів"}
  teach.given.depths: {en: "Depth, m", uk: "Глибина залягання, м"}
  teach.given.curve: {en: "Test of “{name}”", uk: "Випробування шару «{name}»"}
  teach.given.pressure: {en: "Pressure, kPa", uk: "Тиск, кПа"}
  teach.given.territory: {en: "Water, climate and surroundings", uk: "Підземні води, клімат і оточення"}
  teach.given.building: {en: "The building", uk: "Будівля"}
  teach.given.structure: {en: "Structure and size", uk: "Конструкція і розміри"}
  teach.given.supports: {en: "Supports and their loads", uk: "Опори й навантаження"}
  teach.given.quantity: {en: "Quantity", uk: "Показник"}
  teach.given.value: {en: "Value", uk: "Значення"}
  teach.given.loads:
    en: "The loads act at the top of the foundation; those of a wall are per metre."
    uk: "Навантаження прикладено на рівні обрізу фундаменту; для стін їх наведено на 1 м довжини."
  teach.part.hazards: {en: "Special conditions", uk: "Особливі умови"}
  teach.part.number: {en: "The key number", uk: "Ключова величина"}
  teach.part.choice: {en: "The foundation", uk: "Вибір фундаменту"}
  teach.part.reason: {en: "The deciding reason", uk: "Вирішальна причина"}
  teach.ask.hazards:
    en: "Which special conditions does this site have, if any? Give the type or group where there is one."
    uk: "Які особливі умови є на цьому майданчику, якщо вони є? Укажіть тип або групу, де їх розрізняють."
  teach.ask.trial: {en: "Take this trial: {name}, {size} ({support}).", uk: "Розгляньте такий варіант: {name}, {size} ({support})."}
  teach.ask.pressure: {en: "The mean pressure under the base is {value} kPa.", uk: "Середній тиск під підошвою — {value} кПа."}
  teach.ask.number: {en: "Calculate: {name}, {symbol} [{source}].", uk: "Обчисліть величину: {name}, {symbol} [{source}]."}
  teach.ask.choice:
    en: "Which of these would you build? It must pass every check, and should not cost more than it needs to."
    uk: "Який із цих варіантів ви б прийняли? Він має задовольняти всі перевірки й не бути невиправдано дорогим."
  teach.ask.reason:
    en: "The simplest variant here is {name} on the ground as it is. What decides for or against it?"
    uk: "Найпростіший варіант тут — {name} на природній основі. Що вирішує його долю?"
  teach.reason.cheapest: {en: "It passes every check, and nothing is cheaper.", uk: "Він задовольняє всі перевірки, і дешевшого немає."}
  teach.reason.dearer: {en: "It passes every check, but another costs less.", uk: "Він задовольняє всі перевірки, але інший дешевший."}
  teach.reason.check: {en: "The check “{name}” stops it.", uk: "Його зупиняє перевірка «{name}»."}
  teach.reason.rule: {en: "The rule “{name}” counts against it.", uk: "Проти нього діє правило «{name}»."}
  teach.prompt.value: {en: "  Value:", uk: "  Значення:"}
  teach.prompt.again_value: {en: "Type a number without its unit, such as 7.2.", uk: "Уведіть число без одиниці, наприклад 7,2."}
  teach.prompt.several: {en: "Numbers, or Enter for none:", uk: "Номери або Enter, якщо жодного:"}
  teach.prompt.one: {en: "  Number:", uk: "  Номер:"}
  teach.prompt.again: {en: "Type numbers from 1 to {most}, with spaces between.", uk: "Уведіть номери від 1 до {most} через пробіл."}
  teach.prompt.again_one: {en: "Type one number from 1 to {most}.", uk: "Уведіть один номер від 1 до {most}."}

  teach.mark.title: {en: "How you did", uk: "Результат"}
  teach.mark.score: {en: "Points: {points} of {total}.", uk: "Балів: {points} із {total}."}
  teach.mark.perfect: {en: "Your reasoning keeps to the path throughout.", uk: "Ваші міркування правильні на кожному кроці."}
  teach.mark.left:
    en: "Your reasoning left the path at step {step}, with the answer on “{name}”. That step reads:"
    uk: "Ваші міркування відхилилися від розв’язку на кроці {step}, у відповіді «{name}». Ось цей крок:"
  teach.mark.defensible:
    en: "A defensible choice: it passes every check, and at other rates it could be the cheapest."
    uk: "Обґрунтований вибір: варіант задовольняє всі перевірки, а за інших розцінок міг би стати найдешевшим."
  teach.mark.dear: {en: "It would stand, but it costs much more than it needs to.", uk: "Цей варіант надійний, але невиправдано дорогий."}
  teach.mark.last_resort:
    en: "It passes only with last-resort measures, and a variant that needs none is at hand."
    uk: "Він проходить лише з крайніми заходами захисту, хоча є варіант, якому вони не потрібні."
  teach.mark.present: {en: "present", uk: "є"}
  teach.mark.absent: {en: "absent", uk: "немає"}
  teach.mark.unanswered: {en: "no answer", uk: "без відповіді"}
  teach.mark.class: {en: "{name}, type or group", uk: "{name}, тип або група"}
  teach.mark.ordinary: {en: "No rule finds a special condition here.", uk: "Жодне правило не виявляє тут особливих умов."}
  teach.mark.instead: {en: "In the key: {expected}.", uk: "У розв’язку: {expected}."}
  teach.mark.right: {en: "right", uk: "правильно"}
  teach.mark.half: {en: "partly right", uk: "частково правильно"}
  teach.mark.wrong: {en: "wrong", uk: "неправильно"}
  teach.near.here: {en: "The nearest rule needs this: {needs}. Here, {found}.", uk: "Найближче правило потребує такого: {needs}. Тут {found}."}
  teach.near.no_sign:
    en: "Nothing in the data points to it. It would be found by a rule such as “{name}”."
    uk: "У даних немає її ознак. Її виявило б, наприклад, правило «{name}»."

  teach.sheet.student: {en: "Name ______________________   Group __________", uk: "Прізвище ______________________   Група __________"}
  teach.sheet.answer: {en: "Answer:", uk: "Відповідь:"}
  teach.sheet.why: {en: "Working:", uk: "Обґрунтування:"}
  teach.key.title: {en: "Answer key", uk: "Відповіді"}
  teach.key.range: {en: "Exercises {first}–{last}", uk: "Вправи {first}–{last}"}
  teach.key.choice: {en: "Chosen variant", uk: "Обраний варіант"}
  teach.key.credits: {en: "Points for each choice", uk: "Бали за кожен варіант"}
  teach.key.credit: {en: "[{points}] {name}", uk: "[{points}] {name}"}
  teach.key.note:
    en: "Each part is worth a point. A number within 10 % earns it, and within 20 % half. The choice rests on indicative rates, so a sound variant up to 30 % dearer earns the whole point."
    uk: "Кожна частина дає один бал. Число з похибкою до 10 % дає повний бал, до 20 % — половину. Вибір спирається на орієнтовні розцінки, тому придатний варіант, дорожчий не більш ніж на 30 %, теж дає повний бал."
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
