# The table of a batch, and the messages around it.

messages:
  batch.no_folder:
    en: "{path} is not a folder. Name the folder that holds the project files."
    uk: "{path} не є текою. Укажіть теку з файлами проєктів."
  batch.no_projects:
    en: "{path} holds no .yaml, .yml or .json file. Name the folder that holds the project files."
    uk: "У теці {path} немає файлів .yaml, .yml або .json. Укажіть теку з файлами проєктів."
  batch.not_a_file:
    en: "cannot be written: a folder or a device has this name. Choose another."
    uk: "неможливо записати: таку назву має тека або пристрій. Оберіть іншу."
  batch.fault:
    en: "Osnova failed on this project ({cause}). The fault is in the program; `osnova consult` on the file shows the details."
    uk: "Під час розрахунку цього проєкту стався збій ({cause}). Це помилка програми; подробиці покаже `osnova consult` для цього файлу."
  batch.worker_died:
    en: "The process working on this project ended with status {cause}. Try `osnova consult` on the file."
    uk: "Процес, що розраховував цей проєкт, завершився з кодом {cause}. Спробуйте `osnova consult` для цього файлу."
  batch.interrupted:
    en: "Stopped after {done} of {total} projects; their rows are in {path}. Run the same command to go on."
    uk: "Зупинено, опрацьовано {done} з {total}; готові рядки записано у {path}. Щоб продовжити, повторіть команду."
  batch.resumed:
    en: "Kept {count} {count|row|rows} from the run that was stopped."
    uk: "Із перерваного запуску взято {count} {count|рядок|рядки|рядків}."
  batch.done:
    en: "{total} {total|project|projects}: {chosen} with a choice, {undecided} short of data, {rejected} with no feasible variant, {errors} with an error."
    uk: "{total} {total|проєкт|проєкти|проєктів}: варіант обрано — {chosen}, бракує даних — {undecided}, немає придатного варіанта — {rejected}, з помилкою — {errors}."
  batch.sheet: {en: "Results", uk: "Результати"}
  batch.status.chosen: {en: "chosen", uk: "обрано"}
  batch.status.undecided: {en: "undecided", uk: "не визначено"}
  batch.status.rejected: {en: "rejected", uk: "усі відхилено"}
  batch.status.error: {en: "error", uk: "помилка"}
  batch.column.file: {en: "File", uk: "Файл"}
  batch.column.name: {en: "Name", uk: "Назва"}
  batch.column.status: {en: "Status", uk: "Стан"}
  batch.column.chosen_name: {en: "Chosen", uk: "Обраний варіант"}
  batch.column.chosen: {en: "Variant id", uk: "Код варіанта"}
  batch.column.sizes: {en: "Sizes", uk: "Розміри"}
  batch.column.cost: {en: "Cost", uk: "Вартість"}
  batch.column.currency: {en: "Unit of cost", uk: "Одиниця вартості"}
  batch.column.indicative: {en: "Cost is indicative", uk: "Вартість орієнтовна"}
  batch.column.concrete_m3: {en: "Concrete, m³", uk: "Бетон, м³"}
  batch.column.energy_mj: {en: "Embodied energy, MJ", uk: "Енергоємність, МДж"}
  batch.column.runner_up_name: {en: "Next best", uk: "Наступний варіант"}
  batch.column.runner_up_excess_percent: {en: "Its excess, %", uk: "Різниця, %"}
  batch.column.hazard_names: {en: "Special conditions", uk: "Особливі умови"}
  batch.column.measure_names: {en: "Required measures", uk: "Обов’язкові заходи"}
  batch.column.feasible_count: {en: "Feasible variants", uk: "Придатних варіантів"}
  batch.column.undecided_count: {en: "Undecided variants", uk: "Невизначених варіантів"}
  batch.column.assumption_count: {en: "Assumptions", uk: "Припущень"}
  batch.column.questions: {en: "Find out next", uk: "Що з’ясувати далі"}
  batch.column.warnings: {en: "Warnings", uk: "Попередження"}
  batch.column.error: {en: "Error", uk: "Помилка"}
