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
    en: "the soil of \"{name}\" cannot be told. Name it: a sand with its grain size, such as \"fine sand\", and a rock that has a consistency as the soil that it has become."
    uk: "не вдається визначити вид ґрунту «{name}». Назвіть його: пісок — із крупністю, як-от «пісок дрібний», а породу з консистенцією — як ґрунт, на який вона перетворилася."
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
  survey.field.level_m: {en: "Level of the ground", uk: "Позначка гирла"}
  survey.field.level: {en: "Level of the layer or of the ground", uk: "Позначка шару або гирла"}
  survey.field.top_level: {en: "Level of the top", uk: "Позначка покрівлі"}
  survey.field.bottom_level: {en: "Level of the bottom", uk: "Позначка підошви"}
  survey.field.water_level: {en: "Level of the groundwater", uk: "Позначка підземних вод"}
  survey.field.hole_depth: {en: "Depth of the borehole", uk: "Глибина свердловини"}
  survey.field.dry_weight: {en: "Dry unit weight", uk: "Питома вага сухого ґрунту"}
  survey.skipped:
    en: "left out, as you asked"
    uk: "пропущено на вашу вимогу"
  survey.pair:
    en: "is \"{value}\", and nothing says what its two numbers are. Add \"natural/saturated\" or \"normative/design\" to the header, or put them in separate columns."
    uk: "має значення «{value}», і ніде не сказано, що означають ці два числа. Допишіть у заголовок «природний/водонасичений» чи «нормативне/розрахункове» або подайте їх в окремих стовпцях."
  survey.range:
    en: "is \"{value}\", a range. Write the one value to design with; for a thickness, the one in this borehole."
    uk: "має значення «{value}», тобто діапазон. Запишіть одне значення для розрахунку; для товщини — те, що в цій свердловині."
  survey.below:
    en: "is \"{value}\", only an upper bound, and is taken at that bound. The true value may be lower."
    uk: "має значення «{value}», тобто лише верхню межу; прийнято цю межу. Справжнє значення може бути меншим."
  survey.above:
    en: "is \"{value}\", only a lower bound, and is taken at that bound. The true value may be higher."
    uk: "має значення «{value}», тобто лише нижню межу; прийнято цю межу. Справжнє значення може бути більшим."
  survey.marked:
    en: "is \"{value}\", and is read without its mark. See what the survey's note says of it."
    uk: "має значення «{value}»; його прочитано без позначки. Перегляньте примітку до нього у звіті."
  survey.stands_in:
    en: "is used for this layer, since \"{other}\" is blank here."
    uk: "використано для цього шару, бо «{other}» тут не заповнено."
  survey.zeros:
    en: "a zero in {cells} is read as \"not applicable\", so the value is unknown."
    uk: "нуль у {cells} прочитано як «не визначали», тож значення невідоме."
  survey.cell_unused:
    en: "is \"{value}\" in a row of saturated values, which has no place for it, and is left out."
    uk: "має значення «{value}» у рядку для водонасиченого стану, де воно не потрібне; його пропущено."
  survey.part_unused:
    en: "has a second number for the saturated state, which is not needed and is left out."
    uk: "містить друге число для водонасиченого стану; воно не потрібне, його пропущено."
  survey.old_term:
    en: "is too heavy for a soil, and is read in the term's old sense, as that of the particles."
    uk: "завелика для ґрунту, тому її прочитано в давньому значенні терміна — як характеристику часток."
  survey.from_dry:
    en: "gives, with the water content, a unit weight of {value} kN/m³."
    uk: "разом із вологістю дає питому вагу {value} кН/м³."
  survey.merged_depth:
    en: "is covered by the merged cell {other}, and one depth cannot serve two layers. Unmerge it and give each its own."
    uk: "перекрито об’єднаною клітинкою {other}, а одна глибина чи товщина не може стосуватися двох шарів. Роз’єднайте її й задайте кожному свою."
  survey.merged_across:
    en: "this number is merged over {other}, which is another quantity. Unmerge it and give each its own value."
    uk: "це число об’єднано з клітинкою {other}, де має бути інша величина. Роз’єднайте їх і задайте кожній своє значення."
  survey.other_separator:
    en: "this row is split by \"{mark}\", and the header by another separator. Use one throughout."
    uk: "у цьому рядку роздільник «{mark}», а в заголовку інший. Використайте всюди однаковий."
  survey.sheet_hidden:
    en: "the sheet \"{sheet}\" is hidden, and is left out."
    uk: "аркуш «{sheet}» приховано, його пропущено."
  survey.table_skipped:
    en: "the table that starts here has no layers, and is left out."
    uk: "таблиця, що починається тут, не містить шарів; її пропущено."
  survey.samples_skipped:
    en: "this table lists single samples, and is left out."
    uk: "це таблиця окремих зразків, її пропущено."
  survey.no_word_table:
    en: "is a Word document with no table in it. If the table is a picture, type it into a sheet; `osnova init soils.xlsx` writes a template."
    uk: "є документом Word без таблиць. Якщо таблицю вставлено як рисунок, наберіть її в аркуші; шаблон створює команда «osnova init soils.xlsx»."
  survey.foreign_document:
    en: "is in the {name} format, which Osnova does not read. Copy its table into a sheet, or save it as DOCX or XLSX."
    uk: "має формат {name}, якого Osnova не читає. Скопіюйте таблицю в аркуш або збережіть файл як DOCX чи XLSX."
  survey.foreign_picture:
    en: "is a picture ({name}), which Osnova does not read. Type the table into a sheet; `osnova init soils.xlsx` writes a template."
    uk: "є зображенням ({name}), якого Osnova не читає. Наберіть таблицю в аркуші; шаблон створює команда «osnova init soils.xlsx»."
  survey.foreign_data:
    en: "is in the {name} format, which Osnova does not read. Export its layers as AGS4, XLSX or CSV."
    uk: "має формат {name}, якого Osnova не читає. Експортуйте шари в AGS4, XLSX або CSV."
  survey.foreign_archive:
    en: "is an archive ({name}). Unpack it and name the file inside."
    uk: "є архівом ({name}). Розпакуйте його й укажіть файл із нього."
  survey.other_soil:
    en: "is not the {soil} that its element is in another table. The log's soil is used with the element's properties; check both."
    uk: "не збігається з видом ґрунту цього ІГЕ в іншій таблиці ({soil}). Прийнято ґрунт із колонки з характеристиками ІГЕ; перевірте обидва."
  survey.log_overrules:
    en: "differs from the element's {value} in another table, and is used."
    uk: "відрізняється від значення {value} для цього ІГЕ в іншій таблиці; прийнято значення з колонки."
  survey.shared:
    en: "has no properties here, and takes those of the same element at {other}."
    uk: "тут не має характеристик, тому взято характеристики того самого ІГЕ біля {other}."
  survey.no_log:
    en: "is {name}, a borehole with no log, so this row is not used."
    uk: "вказує на свердловину {name}, колонки якої немає, тому рядок не використано."
  survey.read_as_levels:
    en: "holds figures that fall as the layers go down, and is read as levels, not depths."
    uk: "містить числа, що спадають із глибиною, тому їх прочитано як позначки, а не глибини."
  survey.level_of_what:
    en: "could be the level of the ground, of the top or of the bottom, and is left out. Say which in the header."
    uk: "може бути позначкою гирла, покрівлі або підошви, тому його пропущено. Уточніть це в заголовку."
  survey.levels_disagree:
    en: "puts the ground at {value:g} m, but another figure puts it at {other:g} m, so no level is taken. Correct one of them."
    uk: "дає позначку поверхні {value:g} м, а інше число — {other:g} м, тому позначку не прийнято. Виправте одне з них."
  survey.no_ground_level:
    en: "gives a level, but the ground's own level is not known. Add a column \"Ground level, m\", or give depths under a header that says \"depth\"."
    uk: "містить позначку, але позначка поверхні невідома. Додайте стовпець «Позначка гирла, м» або задайте глибини зі словом «глибина» в заголовку."
  survey.levels_left_out:
    en: "the boreholes' levels are left out: some lack one, or they differ by over 30 m or by more than a borehole's depth. Pick the boreholes under the building, or type their levels."
    uk: "позначки свердловин пропущено: вони є не в усіх або різняться понад 30 м чи більше за глибину свердловини. Оберіть свердловини під будівлею або впишіть їхні позначки."
  survey.other_depth:
    en: "ends the log at {value} m, but the borehole is listed as {other} m deep. The log is used."
    uk: "закінчує колонку на {value} м, хоча глибину свердловини вказано як {other} м. Прийнято колонку."
  survey.water_at_zero:
    en: "is 0, and is read as water at the surface. If it means that none was met, write \"none\"."
    uk: "дорівнює 0; це прочитано як воду на поверхні. Якщо воду не зустрінуто, так і запишіть."
  survey.water_as_level:
    en: "is {value:g} m, below the borehole, and is read as a level: the water is {depth} m deep."
    uk: "дорівнює {value:g} м, що глибше за свердловину, тому це прочитано як позначку: вода на глибині {depth} м."
  survey.water_deep:
    en: "is {value:g} m, below the borehole's {depth} m, and is read as a depth. Check that it is not a level."
    uk: "дорівнює {value:g} м, що глибше за свердловину ({depth} м); це прочитано як глибину. Перевірте, чи це не позначка."
  survey.water_below_log:
    en: "is {value:g} m, below the borehole's {depth} m, and looks like an elevation. Add a column \"Ground level, m\", or give the depth under a header that says \"depth\"."
    uk: "дорівнює {value:g} м, що глибше за свердловину ({depth} м) і схоже на абсолютну позначку. Додайте стовпець «Позначка гирла, м» або задайте глибину зі словом «глибина» в заголовку."
  survey.water_either_way:
    en: "is {value:g} m, which may be a depth, or a level {other} m below the ground. Put \"depth\" or \"elevation\" in the header."
    uk: "дорівнює {value:g} м: це може бути і глибина, і позначка на {other} м нижче поверхні. Допишіть у заголовок «глибина» або «позначка»."
  survey.water_negative:
    en: "is {value:g} m. Give the depth below the ground as a positive number."
    uk: "дорівнює {value:g} м. Задайте глибину від поверхні додатним числом."
  survey.water_off_ground:
    en: "is the level {value:g} m, far from the ground's. Correct one of them."
    uk: "дає позначку {value:g} м, далеку від позначки поверхні. Виправте одну з них."
  survey.void_karst:
    en: "a void from {top} to {bottom} m raises karst on the site. It is entered as fill with no properties; if it was mined, give `undermining` instead."
    uk: "порожнина від {top} до {bottom} м означає карст на ділянці. Її внесено як насипний ґрунт без характеристик; якщо це виробка, задайте натомість `undermining`."
  survey.void_undermining:
    en: "a void from {top} to {bottom} m raises old workings on the site. It is entered as fill with no properties."
    uk: "порожнина від {top} до {bottom} м означає старі гірничі виробки на ділянці. Її внесено як насипний ґрунт без характеристик."
  survey.void_overruled:
    en: "a borehole met a void, but the project says `{key}: none`, which is used. Check that."
    uk: "свердловина розкрила порожнину, але в проєкті задано «{key}: none», і прийнято саме це. Перевірте."
  survey.no_such_place:
    en: "there is no column or cell \"{name}\" to correct. `osnova import --preview` shows their names."
    uk: "стовпця або клітинки «{name}» немає, тож виправити нічого. Їхні назви показує «osnova import --preview»."
  survey.bad_correction:
    en: "the header \"{value}\" is not understood. Write a key and a unit, such as \"c_kpa, MPa\", or \"skip\"."
    uk: "заголовок «{value}» не розпізнано. Запишіть ключ і одиницю, як-от «c_kpa, MPa», або «skip»."
  survey.field.TRIT_DEVF:
    en: "Undrained strength, as half the deviator stress"
    uk: "Опір недренованому зсуву як половина девіатора"
  survey.heading_twice:
    en: "the heading {heading} stands twice in this group, with different values here. Keep one column."
    uk: "заголовок {heading} у цій групі повторено, і значення тут різні. Залиште один стовпець."
  survey.ags_bound:
    en: "{heading} is \"{value}\", and is taken at that bound."
    uk: "{heading} має значення «{value}»; прийнято цю межу."
  survey.ags_left_out:
    en: "{count} {count|value|values} of {heading} left out: {why}."
    uk: "пропущено {count} {count|значення|значення|значень} {heading}: {why}."
  survey.ags_unread:
    en: "these groups are not read, with their numbers of records: {names}."
    uk: "ці групи не прочитано (у дужках кількість записів): {names}."
  survey.why.assumed:
    en: "marked # as assumed, not measured"
    uk: "позначено # як прийняті, а не виміряні"
  survey.why.no_depth:
    en: "the sample has no depth"
    uk: "не вказано глибину зразка"
  survey.why.not_natural:
    en: "marked as not the natural water content"
    uk: "позначено, що це не природна вологість"
  survey.why.other_quantity:
    en: "of quantities that are not used"
    uk: "це величини, яких не використовують"
  survey.why.other_step:
    en: "not of a first loading between 100 and 250 kPa"
    uk: "це не перше навантаження в межах 100–250 кПа"
  survey.why.ignition:
    en: "a loss on ignition, where organic matter was also measured"
    uk: "це втрати при прожарюванні, а вміст органічної речовини визначено окремо"
  survey.why.remoulded:
    en: "from remoulded samples"
    uk: "отримано на зразках порушеної структури"
  survey.why.dry:
    en: "the instrument was dry"
    uk: "води в п’єзометрі не було"
  survey.why.no_datum:
    en: "the instrument's depth or the ground's level is not given"
    uk: "не вказано глибину приладу або позначку поверхні"
  survey.no_strike:
    en: "this record is no water strike, by its remark \"{remark}\". It leaves the groundwater unknown."
    uk: "за приміткою «{remark}» цей запис не означає появи води. Рівня підземних вод він не визначає."
  survey.strike_at_zero:
    en: "water is recorded at 0 m with no remark against it, and is taken at the surface. Check that this is no placeholder."
    uk: "воду записано на глибині 0 м, і її прийнято на поверхні. Перевірте, чи це не умовний запис."
  survey.inclined:
    en: "the hole runs at {value}° to the horizontal, so lengths along it are turned into depths."
    uk: "свердловина нахилена під кутом {value}° до горизонталі, тому довжини вздовж неї перераховано на глибини."
  survey.not_inclined:
    en: "an inclination of 0° would be a horizontal hole; it is read as vertical. Check it."
    uk: "нахил 0° означав би горизонтальну свердловину; її прийнято вертикальною. Перевірте це."
  survey.latitudes:
    en: "latitudes and longitudes are not read, so the boreholes have no coordinates. Give x_m and y_m if you need them."
    uk: "широту й довготу не прочитано, тож свердловини не мають координат. За потреби задайте x_m і y_m."
  survey.two_tests:
    en: "the least φ and the least c of \"{name}\" come from different tests, so the pair is weaker than either."
    uk: "найменші φ і c шару «{name}» взято з різних випробувань, тому ця пара слабша за кожне з них."
  survey.by_ignition:
    en: "the organic content of \"{name}\" is its loss on ignition, which overstates it in clays and carbonates."
    uk: "вміст органічної речовини в шарі «{name}» прийнято за втратами при прожарюванні, що завищує його для глин і карбонатів."
  survey.across:
    en: "Layers run across; each row is shown as a column"
    uk: "Шари йдуть по горизонталі; кожен рядок показано як стовпець"
  survey.unused_cells:
    en: "Not used: {cells}"
    uk: "Не використано: {cells}"
  survey.more_rows:
    en: "…and {count} more {count|row|rows}"
    uk: "…і ще {count} {count|рядок|рядки|рядків}"
  survey.sheet:
    en: "Table \"{sheet}\""
    uk: "Таблиця «{sheet}»"
  survey.how_to_correct:
    en: "To correct the reading, add --column G=\"c_kpa, MPa\", --column H=skip or --cell C2=4.2."
    uk: "Щоб виправити прочитане, додайте --column G=\"c_kpa, MPa\", --column H=skip або --cell C2=4,2."
  survey.see_preview:
    en: "Add --preview to see how each cell was read, and to correct it."
    uk: "Додайте --preview, щоб побачити, як прочитано кожну клітинку, і виправити це."
  survey.choice.skip:
    en: "Leave out"
    uk: "Пропустити"
  survey.choice.states:
    en: "Pairs are natural / saturated"
    uk: "У парах: природний / водонасичений"
  survey.choice.grades:
    en: "Pairs are normative / design"
    uk: "У парах: нормативне / розрахункове"
  survey.pair_words.states:
    en: "natural/saturated"
    uk: "природний/водонасичений"
  survey.pair_words.grades:
    en: "normative/design"
    uk: "нормативне/розрахункове"
  web.survey_grid.meaning: {en: "Meaning of {name}", uk: "Зміст {name}"}
  web.survey_grid.cell: {en: "Cell {name}", uk: "Клітинка {name}"}
  web.survey_grid.hint:
    en: "Choose another meaning for a column, or retype a cell. Your file is not changed."
    uk: "Оберіть для стовпця інший зміст або виправте клітинку. Ваш файл не зміниться."
  web.survey_grid.undo: {en: "Undo the corrections", uk: "Скасувати виправлення"}
  web.survey_grid.as_headed: {en: "As in the header", uk: "Як у заголовку"}
  survey.at_level:
    en: "ground at {level:g} m"
    uk: "позначка гирла {level:g} м"
  survey.bad_pair:
    en: "\"{value}\" is not a correction. Write the column or cell, then = and its text, such as C2=4.2."
    uk: "«{value}» не є виправленням. Запишіть стовпець або клітинку, знак = і текст, як-от C2=4,2."
  survey.field.plasticity: {en: "Plasticity index Ip", uk: "Число пластичності Ip"}
  survey.softened_rock:
    en: "\"{name}\" is a rock with a soil's consistency. It is entered as eluvial {soil}; correct it if you can."
    uk: "«{name}» — порода з консистенцією дисперсного ґрунту. Її внесено як елювій ({soil}); виправте, якщо можете."
  web.survey_grid.unused: {en: "Not used: {cells}", uk: "Не використано: {cells}"}
  survey.no_borehole:
    en: "this row names no borehole, though those below it do. Name its borehole."
    uk: "у цьому рядку не вказано свердловину, хоча в наступних вказано. Допишіть її номер."
  survey.no_values:
    en: "this layer has no measured values, though others do. If they were in merged cells, repeat them here."
    uk: "цей шар не має жодної характеристики, хоча інші мають. Якщо вони були в об’єднаних клітинках, повторіть їх тут."
