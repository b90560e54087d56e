# Tables of soil layers and AGS4 files: how they were read, and their faults.

messages:
  input.no_table_file:
    en: "names {path}, which is not a file. Give the table's path from the project's folder."
    uk: "вказує на {path}, але такого файлу немає. Задайте шлях до таблиці від теки проєкту."
  survey.cell: {en: "cell {cell}", uk: "клітинка {cell}"}
  survey.sheet_cell: {en: "sheet \"{sheet}\", cell {cell}", uk: "аркуш «{sheet}», клітинка {cell}"}
  survey.header: {en: "\"{header}\"", uk: "«{header}»"}
  survey.no_header: {en: "the column with no header", uk: "стовпець без заголовка"}
  survey.field.description: {en: "Description: the soil and its origin", uk: "Опис: вид і походження ґрунту"}
  survey.field.element: {en: "Number of the element", uk: "Номер ІГЕ"}
  survey.field.number: {en: "Number of the row", uk: "Номер рядка"}
  survey.field.borehole: {en: "Borehole", uk: "Свердловина"}
  survey.field.top: {en: "Depth of the top", uk: "Глибина покрівлі"}
  survey.field.bottom: {en: "Depth of the bottom", uk: "Глибина підошви"}
  survey.field.depth: {en: "Depth of the layer", uk: "Глибина залягання шару"}
  survey.field.groundwater_depth_m: {en: "Groundwater depth", uk: "Глибина підземних вод"}
  survey.field.x_m: {en: "Coordinate x", uk: "Координата x"}
  survey.field.y_m: {en: "Coordinate y", uk: "Координата y"}
  survey.at_pressure: {en: "{label} at {pressure} kPa", uk: "{label} при {pressure} кПа"}
  survey.read: {en: "{label}", uk: "{label}"}
  survey.read_in: {en: "{label}, {unit}", uk: "{label}, {unit}"}
  survey.read_density: {en: "{label}, from density in {unit}", uk: "{label}, за щільністю в {unit}"}
  survey.field.CONS_INMV: {en: "Deformation modulus E, from compressibility", uk: "Модуль деформації E, за стисливістю"}
  survey.field.GRAT_PERP: {en: "Kind of sand, from grading", uk: "Різновид піску, за гранулометричним складом"}
  survey.read_inferred: {en: "{text} (the header gives no unit)", uk: "{text} (одиницю в заголовку не вказано)"}
  survey.read_as_tangent: {en: "{label}, from its tangent", uk: "{label}, за тангенсом"}
  survey.passed_over: {en: "not read: \"{other}\" is used instead", uk: "не використано: натомість узято «{other}»"}
  survey.not_needed: {en: "not needed", uk: "не потрібен для розрахунку"}
  survey.not_known: {en: "not understood, and not read", uk: "не розпізнано й не використано"}
  survey.no_table:
    en: "holds no table of soil layers that can be recognised. It needs a row of headers such as \"Soil\" and \"Thickness, m\", and values under them; `osnova init soils.xlsx` writes a template."
    uk: "не містить таблиці шарів, яку вдалося б розпізнати. Потрібен рядок заголовків, як-от «Назва ґрунту» і «Товщина, м», зі значеннями під ними; шаблон створює команда «osnova init soils.xlsx»."
  survey.damaged:
    en: "is not a workbook that can be read: it is damaged, protected by a password, or of another kind. Save it again as XLSX or CSV."
    uk: "не вдається прочитати як книгу таблиць: його пошкоджено, захищено паролем або він іншого типу. Збережіть його знову як XLSX або CSV."
  survey.unpacks_too_large:
    en: "unpacks to more than the limit of {bound} MB. Copy the table into a workbook of its own."
    uk: "після розпакування перевищує межу {bound} МБ. Скопіюйте таблицю в окрему книгу."
  survey.too_many_sheets:
    en: "has more than the limit of {bound} sheets. Copy the table into a workbook of its own."
    uk: "містить понад {bound} аркушів. Скопіюйте таблицю в окрему книгу."
  survey.too_many_cells:
    en: "is past the limit of {rows} rows, {columns} columns or {cells} cells. Copy the table into a file of its own."
    uk: "перевищує межу {rows} рядків, {columns} стовпців або {cells} клітинок. Скопіюйте таблицю в окремий файл."
  survey.too_many_records:
    en: "has more than the limit of {bound} records. Export only the boreholes that you need."
    uk: "містить понад {bound} записів. Експортуйте лише потрібні свердловини."
  survey.too_much:
    en: "is past the limit of {boreholes} boreholes, or of {layers} layers in one. Split it."
    uk: "перевищує межу {boreholes} свердловин або {layers} шарів в одній. Розділіть його."
  survey.too_many_boreholes:
    en: "has {count} boreholes, and the limit for a project is {bound}. Pick those under the building with --borehole."
    uk: "містить свердловин: {count}, а межа для проєкту — {bound}. Оберіть ті, що під будівлею, параметром --borehole."
  survey.no_such_borehole:
    en: "has no borehole \"{name}\". Choose from: {names}."
    uk: "не містить свердловини «{name}». Оберіть із таких: {names}."
  survey.no_names:
    en: "has one borehole, with no name, and none called \"{name}\". Leave the choice out."
    uk: "містить одну свердловину без назви, а не «{name}». Приберіть вибір свердловини."
  survey.open_quote:
    en: "a quote that opens here is never closed. Close it or remove it."
    uk: "лапки, відкриті тут, не закрито. Закрийте або приберіть їх."
  survey.split_number:
    en: "this row has more values than the header, as when a decimal comma splits a number in a comma-separated file. Save the table with semicolons, or name every column."
    uk: "у цьому рядку більше значень, ніж заголовків: схоже, десяткова кома розділила число у файлі з комами-роздільниками. Збережіть таблицю з крапкою з комою або назвіть усі стовпці."
  survey.samples:
    en: "this table lists samples, not layers. Give one row for each layer, with its thickness or depths and its design values."
    uk: "це таблиця зразків, а не шарів. Задайте по одному рядку на шар із його товщиною або глибинами та розрахунковими значеннями."
  survey.not_one_number:
    en: "is \"{value}\". Write one number; natural and saturated values go in separate columns."
    uk: "має значення «{value}». Запишіть одне число; значення для природного й водонасиченого стану подайте в окремих стовпцях."
  survey.date:
    en: "is \"{value}\", a date: the spreadsheet may have turned a number into one. Format the cell as a number and type it again."
    uk: "має значення «{value}», тобто дату: мабуть, табличний редактор перетворив на неї число. Задайте клітинці числовий формат і введіть число знову."
  survey.given_twice:
    en: "is {value}, but cell {other} gives another value of the same quantity. Keep one column, or say in the headers how they differ."
    uk: "дорівнює {value}, але клітинка {other} містить інше значення тієї самої величини. Залиште один стовпець або вкажіть у заголовках, чим вони різняться."
  survey.which_unit:
    en: "has no unit, and its values do not settle it. Add one to the header: {choices:or}."
    uk: "не має одиниці, а зі значень її не визначити. Допишіть у заголовок: {choices:or}."
  survey.too_small_for_per_cent:
    en: "says per cent, but no value is above {value}, as with fractions. Correct the header, or write % after each value."
    uk: "вказує відсотки, але жодне значення не перевищує {value}, як у частках одиниці. Виправте заголовок або допишіть % до кожного значення."
  survey.pressure_unit:
    en: "does not give one pressure with its unit. Write it like \"εsl at 200 kPa\"."
    uk: "не містить одного тиску з одиницею. Запишіть, наприклад, «εsl при 200 кПа»."
  survey.e_or_modulus:
    en: "may be the void ratio or the modulus. Write \"Void ratio\" or \"E, MPa\"."
    uk: "може бути і коефіцієнтом пористості, і модулем. Запишіть «Коефіцієнт пористості» або «E, МПа»."
  survey.check_header: {en: "{cause} Or correct the unit in the header.", uk: "{cause} Або виправте одиницю в заголовку."}
  survey.like_particles:
    en: "gives {value} kN/m³, too heavy for a soil. If it is of the particles, head the column γs or ρs."
    uk: "дає {value} кН/м³, що забагато для ґрунту. Якщо це значення для часток, назвіть стовпець γs або ρs."
  survey.like_tangent:
    en: "is {value}, which looks like a tangent or radians. Give degrees, or head the column tan φ."
    uk: "дорівнює {value}, що схоже на тангенс або радіани. Задайте градуси або назвіть стовпець tg φ."
  survey.gap:
    en: "leaves the ground from {reached} to {top} m undescribed. Add that layer, or correct the depth."
    uk: "лишає без опису ґрунт від {reached} до {top} м. Додайте цей шар або виправте глибину."
  survey.overlap:
    en: "starts the layer at {top} m, inside the one above, which ends at {reached} m. Correct the depth, or add a column that names the boreholes."
    uk: "починає шар на глибині {top} м, усередині попереднього, що закінчується на {reached} м. Виправте глибину або додайте стовпець із номерами свердловин."
  survey.upside_down:
    en: "puts the layer's bottom at {bottom} m, not below its top at {top} m. Give depths from the surface, not levels."
    uk: "дає підошву шару на глибині {bottom} м, не нижче за покрівлю на {top} м. Задайте глибини від поверхні, а не позначки."
  survey.disagrees:
    en: "is {value} m, but the layer runs from {top} to {bottom} m. Correct one of them."
    uk: "дорівнює {value} м, але шар залягає від {top} до {bottom} м. Виправте одне зі значень."
  survey.element_twice:
    en: "repeats an element. Give each one row of properties."
    uk: "повторює номер ІГЕ. Задайте для кожного один рядок характеристик."
  survey.no_soil:
    en: "the soil of \"{name}\" cannot be told. Name it, and for a sand its grain size, such as \"fine sand\"."
    uk: "не вдається визначити вид ґрунту «{name}». Назвіть його, а для піску й крупність, наприклад «пісок дрібний»."
  survey.no_thickness:
    en: "this layer has no thickness. Give it, or the depth of its bottom."
    uk: "для цього шару немає товщини. Задайте її або глибину підошви."
  survey.unknown_column:
    en: "is not understood, and is left out. If it matters, head it as in docs/soil-data.md."
    uk: "не розпізнано й пропущено. Якщо ці дані потрібні, назвіть стовпець, як у docs/soil-data.md."
  survey.hazard_column:
    en: "cannot be used as it stands, so layers with a value in it count as untested for this hazard. A strain needs its pressure in the header."
    uk: "у такому вигляді не можна використати, тому шари зі значенням у ньому вважаються не випробуваними на цю властивість. Для деформації в заголовку потрібен тиск."
  survey.oedometer:
    en: "is taken as the deformation modulus with no correction. Give the corrected modulus if you have it."
    uk: "прийнято за модуль деформації без коригування. Якщо є скоригований модуль, задайте його."
  survey.normative:
    en: "holds normative values, which are taken as design values. Add the design values for deformations if you have them."
    uk: "містить нормативні значення, які прийнято за розрахункові. Якщо є значення для розрахунку за деформаціями, додайте їх."
  survey.error_cell:
    en: "holds no calculated value ({value}), and is taken as unknown. Mend the formula and save the table again."
    uk: "не містить обчисленого значення ({value}), тому воно невідоме. Виправте формулу й збережіть таблицю знову."
  survey.row_skipped: {en: "\"{text}\" is not read as a layer.", uk: "«{text}» не прочитано як шар."}
  survey.sheet_skipped:
    en: "the sheet \"{sheet}\" has no table of layers, and is left out."
    uk: "на аркуші «{sheet}» немає таблиці шарів, його пропущено."
  survey.by_plasticity:
    en: "the layer does not name its soil; by its plasticity index it is {soil}."
    uk: "вид ґрунту не названо; за числом пластичності це {soil}."
  survey.origin_unknown:
    en: "is \"{value}\", which is not a known origin, and is left out."
    uk: "має значення «{value}»: таке походження невідоме, його пропущено."
  survey.no_properties:
    en: "this layer cites no element that has properties on another sheet."
    uk: "цей шар не посилається на ІГЕ, характеристики якого є на іншому аркуші."
  survey.not_cited:
    en: "no borehole has this element, so its properties are not used."
    uk: "цього ІГЕ немає в жодній свердловині, тому його характеристики не використано."
  survey.sorted:
    en: "the layers were not in order of depth, and have been sorted."
    uk: "шари було подано не за глибиною, їх упорядковано."
  survey.depth_as_top: {en: "is read as the depth of each layer's top.", uk: "прочитано як глибину покрівлі кожного шару."}
  survey.depth_as_bottom: {en: "is read as the depth of each layer's bottom.", uk: "прочитано як глибину підошви кожного шару."}
  survey.water_overruled:
    en: "the groundwater depth here differs from the project's, which is used."
    uk: "глибина підземних вод тут інша, ніж у проєкті; використано значення з проєкту."
  survey.encoding:
    en: "read in the encoding {encoding}. If the names look wrong, save the file as UTF-8."
    uk: "прочитано в кодуванні {encoding}. Якщо назви спотворено, збережіть файл у UTF-8."
  survey.ags3:
    en: "is in the older AGS3 format, which Osnova does not read. Convert it to AGS4, or ask its author for AGS4."
    uk: "має давніший формат AGS3, якого Osnova не читає. Перетворіть його на AGS4 або попросіть AGS4 в автора."
  survey.broken_record:
    en: "this row of the group {group} does not match its HEADING row. Check its quotes and the number of its fields."
    uk: "цей рядок групи {group} не відповідає її рядку HEADING. Перевірте лапки й кількість полів."
  survey.no_strata:
    en: "has no strata with depths in a GEOL group. Ask for a file with the borehole logs."
    uk: "не містить шарів із глибинами в групі GEOL. Попросіть файл із колонками свердловин."
  survey.no_strata_at: {en: "locations with no strata are left out: {names}.", uk: "виробки без опису шарів пропущено: {names}."}
  survey.no_depths:
    en: "this stratum has no usable top and base, and is left out."
    uk: "цей шар не має придатних глибин покрівлі й підошви, його пропущено."
  survey.second_log:
    en: "strata overlap, starting from the surface again. They are read as another borehole, with a number after its name."
    uk: "шари перекриваються, знову починаючись від поверхні. Їх прочитано як окрему свердловину з номером після назви."
  survey.ags_gap:
    en: "there is a gap from {top} to {bottom} m. It is entered as fill with no properties; describe it if you can."
    uk: "від {top} до {bottom} м є пропуск. Його внесено як насипний ґрунт без характеристик; опишіть його, якщо можете."
  survey.ags_overlap:
    en: "strata overlap from {top} to {bottom} m. This one is used there."
    uk: "від {top} до {bottom} м шари перекриваються. На цій ділянці використано цей шар."
  survey.ags_no_soil:
    en: "\"{name}\" names no soil. It is entered as fill with no properties; correct it if you can."
    uk: "в описі «{name}» не названо ґрунту. Його внесено як насипний ґрунт без характеристик; виправте, якщо можете."
  survey.unread_value:
    en: "{heading} is \"{value}\", which is not a number in a known unit, and is taken as unknown."
    uk: "{heading} має значення «{value}», що не є числом у відомих одиницях; його прийнято невідомим."
  survey.dropped:
    en: "the results give {key} = {value}, which cannot be right for this layer, and is taken as unknown."
    uk: "результати дають {key} = {value}, що неможливо для цього шару; значення прийнято невідомим."
  survey.sample_outside:
    en: "the sample at {depth} m is outside the strata, and is left out."
    uk: "зразок із глибини {depth} м лежить поза описаними шарами, його пропущено."
  survey.remoulded:
    en: "φ and c of \"{name}\" come from remoulded samples. Confirm or delete them."
    uk: "φ і c шару «{name}» визначено на зразках порушеної структури. Підтвердьте або видаліть їх."
  survey.british_names:
    en: "soils are named by plasticity or grading where tested. Elsewhere silt is entered as sandy loam, and a sand as the finest that its description allows."
    uk: "ґрунти названо за пластичністю або гранулометричним складом, де їх визначено. В інших шарах пилуватий ґрунт внесено як супісок, а пісок — як найдрібніший із можливих за описом."
  survey.cone:
    en: "the norm's cone gives a lower liquid limit than these tests, so the liquidity index is raised by a customary correlation."
    uk: "конус, прийнятий у нормах, дає нижчу межу текучості, ніж ці випробування, тому показник текучості збільшено за загальноприйнятою кореляцією."
  survey.oedometer_modulus:
    en: "moduli come from oedometer tests at 100 to 250 kPa, with no correction to plate tests."
    uk: "модулі визначено за компресійними випробуваннями при 100–250 кПа без приведення до штампових."
  survey.single_tests:
    en: "each strength is the least test result in its layer, not a design value."
    uk: "міцність кожного шару — найменший результат випробувань, а не розрахункове значення."
  survey.columns: {en: "How the columns were read", uk: "Як прочитано стовпці"}
  survey.check: {en: "To check", uk: "Що перевірити"}
  survey.named_log: {en: "Borehole {name}", uk: "Свердловина {name}"}
  survey.unnamed_log: {en: "Profile", uk: "Розріз"}
  survey.log: {en: "{count} {count|layer|layers}, {depth} m", uk: "{count} {count|шар|шари|шарів}, {depth} м"}
  survey.water_at: {en: "groundwater at {depth} m", uk: "підземні води на глибині {depth} м"}
  survey.no_water: {en: "no groundwater", uk: "підземних вод немає"}
  survey.water_unknown: {en: "groundwater not given", uk: "рівень підземних вод не вказано"}
  survey.written:
    en: "Wrote {path}. Fill in the supports and the building, then run `osnova consult {path}`."
    uk: "Записано {path}. Заповніть опори й будівлю, а тоді виконайте «osnova consult {path}»."
  survey.draft:
    en: "Fill in the blanks that you know. Each support needs at least `kind` and `n_kn`."
    uk: "Заповніть відомі вам пропуски. Для кожної опори потрібні щонайменше kind і n_kn."
  survey.hint.building.structure:
    en: "rc_frame, steel_frame, brick, brick_reinforced, panel, tower…"
    uk: "rc_frame, steel_frame, brick, brick_reinforced, panel, tower…"
  survey.hint.building.heated: {en: "true or false.", uk: "true або false."}
  survey.hint.support.kind:
    en: "column, wall (loads per metre), thrust or tower."
    uk: "column, wall (навантаження на метр), thrust або tower."
  survey.hint.site.frost_depth_m: {en: "Or replace this key with `city`.", uk: "Або замініть цей ключ на city."}
  survey.hint.layer.soil:
    en: "loam, clay, sandy_loam, fine_sand, medium_sand, fill…"
    uk: "loam, clay, sandy_loam, fine_sand, medium_sand, fill…"
  survey.template_sheet: {en: "Layers", uk: "Шари"}
  survey.template_row: {en: "Sample layer {number}", uk: "Зразок шару {number}"}
  survey.template_fraction: {en: "fraction", uk: "д. од."}
  survey.template_strain:
    en: "The strain at this pressure. Add a column for each further pressure."
    uk: "Деформація за цього тиску. Для кожного іншого тиску додайте стовпець."
