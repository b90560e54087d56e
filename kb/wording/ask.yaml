# The interview of `osnova ask`. A reply is understood in either language.

messages:
  ask.welcome:
    en: Answer what you can. Enter means “I don't know”, ? means “why do you ask?”, “back” undoes an answer and “stop” ends. Every answer is saved at once.
    uk: Відповідайте на те, що знаєте. Enter означає «не знаю», ? — «навіщо це питання?», «назад» скасовує відповідь, «стоп» завершує. Кожну відповідь одразу збережено.
  ask.reply_unknown:
    en: "I don't know, I do not know, don't know, do not know, unknown, not sure, no idea, no data, idk, skip, -"
    uk: "не знаю, я не знаю, невідомо, немає даних, нема даних, пропустити"
  ask.reply_why:
    en: "why, why do you ask, why are you asking, what for, help"
    uk: "чому, навіщо, нащо, чому ви питаєте, чому питаєте, чому ти питаєш, чому ви запитуєте, навіщо ви питаєте, навіщо питаєте, навіщо це, навіщо це питання, довідка"
  ask.reply_back: {en: "back, undo", uk: "назад"}
  ask.reply_stop: {en: "stop, quit, exit, q", uk: "стоп, вихід, досить"}
  ask.reply_yes: {en: "yes, y, true", uk: "так, т, є"}
  ask.reply_no: {en: "no, n, none, false", uk: "ні, н, немає, нема"}
  ask.yes_no: {en: " (yes/no)", uk: " (так/ні)"}
  ask.yes_or_no: {en: "Answer yes or no, or press Enter if you don't know.", uk: "Відповідайте «так» або «ні»; якщо не знаєте, натисніть Enter."}
  ask.entry_layers: {en: "layer", uk: "шар"}
  ask.entry_supports: {en: "support", uk: "опора"}
  ask.entry_neighbours: {en: "neighbouring building", uk: "сусідня будівля"}
  ask.entry_boreholes: {en: "borehole", uk: "свердловина"}
  ask.entry_pile_tests: {en: "pile test", uk: "випробування палі"}
  ask.go_on:
    en: That is the first answer. Type “stop” to see it in full, or go on to sharpen it.
    uk: Це перша відповідь. Введіть «стоп», щоб побачити її повністю, або продовжуйте, щоб уточнити.
  ask.no_estimate:
    en: The loads cannot be estimated from these answers, so tell them.
    uk: За цими відповідями навантаження оцінити не можна, тому задайте їх.
  ask.any_layers: {en: "Do you know the soil layers, even roughly?", uk: "Чи відомі шари ґрунту, хоча б приблизно?"}
  ask.any_supports:
    en: "Do you have the loads on the foundations? If not, they stay estimated."
    uk: "Чи є навантаження на фундаменти? Якщо ні, вони залишаться орієнтовними."
  ask.more_layers: {en: "Is there another layer below?", uk: "Чи є ще один шар нижче?"}
  ask.more_supports: {en: "Is there another type of support?", uk: "Чи є ще один тип опор?"}
  ask.more_neighbours: {en: "Is there another building nearby?", uk: "Чи є поблизу ще одна будівля?"}
  ask.deeper: {en: "Do you know what lies deeper?", uk: "Чи відомо, що залягає глибше?"}
  ask.present:
    en: "{label}: is it present? Say no only if the survey rules it out."
    uk: "{label}: чи виявлено? Відповідайте «ні», лише якщо вишукування це виключають."
  ask.pairs:
    en: "Give pairs of pressure in kPa and strain as a fraction, such as 100 0.008; 200 0.026; 300 0.041"
    uk: "Введіть пари «тиск у кПа — відносна деформація», наприклад 100 0,008; 200 0,026; 300 0,041"
  ask.bad_pairs:
    en: Put a space between the pressure and the strain, and a semicolon between pairs.
    uk: Відокремте тиск від деформації пробілом, а пари — крапкою з комою.
  ask.per_metre: {en: "{unit} per metre of wall", uk: "{unit} на метр стіни"}
  ask.required:
    en: Nothing can be worked out without this. Give your best estimate, or type “back” or “stop”.
    uk: Без цього розрахунок неможливий. Дайте наближену оцінку або введіть «назад» чи «стоп».
  ask.first_question: {en: There is no answer to undo., uk: Скасовувати ще нічого.}
  ask.holds_up:
    en: "Until it is known, these cannot be decided: {names}."
    uk: "Без цього не можна оцінити такі варіанти: {names}."
  ask.and_more: {en: " and {count} more", uk: " та ще {count}"}
  ask.affects: {en: "It affects: {text}", uk: "На що впливає: {text}"}
  ask.where: {en: "Where to find it: {text}", uk: "Де знайти: {text}"}
  ask.done: {en: That is all that can be asked here., uk: Більше запитань немає.}
  ask.unfinished:
    en: Advice needs the building's structure, storeys, length and width, or else one support with its load. A layer or support that is begun must be finished.
    uk: Для поради потрібні конструктивна схема, кількість поверхів, довжина й ширина будівлі або одна опора з навантаженням. Розпочатий шар чи опору треба описати повністю.
  ask.saved:
    en: "Saved {path}. To go on: osnova ask {path}\nTo see everything: osnova consult {path} --all"
    uk: "Збережено {path}. Щоб продовжити: osnova ask {path} --lang uk\nЩоб побачити все: osnova consult {path} --all --lang uk"
  ask.unchanged: {en: "Nothing was added, so {path} was not written.", uk: "Нічого не додано, тому {path} не записано."}
  ask.copy:
    en: "The file as it was, with its comments, is kept as {path}."
    uk: "Попередній вигляд файлу, з коментарями, збережено як {path}."
  ask.exists:
    en: already exists. Choose another name, or continue it without -o.
    uk: уже існує. Оберіть іншу назву або продовжте його без -o.
