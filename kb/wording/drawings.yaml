# The plan and the sections.

messages:
  drawing.caption: {en: "{title}. Scale 1:{scale}", uk: "{title}. М 1:{scale}"}
  drawing.mark: {en: "F{number}", uk: "Ф{number}"}
  drawing.axis_letters: {en: "ABCDEFGHJKLMNPQRSTUVWXYZ", uk: "АБВГДЕЖИКЛМНПРСТУФШЮЯ"}
  drawing.plan: {en: "Foundation plan", uk: "Схема розташування фундаментів"}
  drawing.section: {en: "Foundation {mark} ({name})", uk: "Фундамент {mark} ({name})"}
  drawing.geology:
    en: "Geological section along the building, with the foundations"
    uk: "Інженерно-геологічний розріз уздовж будівлі з посадкою фундаментів"
  drawing.slope: {en: "Section through the slope", uk: "Розрахунковий переріз схилу"}
  drawing.neighbour: {en: "Section at the neighbouring building", uk: "Розріз у місці примикання до сусідньої будівлі"}
  drawing.variants: {en: "The variants compared", uk: "Схеми порівнюваних варіантів"}
  drawing.edge_of: {en: "{name} (its edge)", uk: "{name} (край)"}
  drawing.water: {en: "GWL {level}", uk: "РПВ {level}"}
  drawing.size: {en: "{mark}: {size}.", uk: "{mark}: {size}."}
  drawing.schedule: {en: "{mark} ({amount}): {size}.", uk: "{mark} ({amount}): {size}."}
  drawing.pile_length:
    en: "The length below the cap is {value} m."
    uk: "Довжина нижче підошви ростверку — {value} м."
  drawing.elements:
    en: "The columns are {diameter} m across, on a triangular grid of {spacing} m."
    uk: "Елементи діаметром {diameter} м розміщено в шаховому порядку з кроком {spacing} м."
  drawing.even_grid:
    en: "The piles are shown on an even grid; in the working design they are set out in proportion to the loads above them."
    uk: "Палі умовно показано на рівномірній сітці; у робочому проєкті їх розставляють пропорційно навантаженням над ними."
  drawing.unlabelled: {en: "Foundations with no mark are {mark}.", uk: "Незамарковані фундаменти — {mark}."}
  drawing.laid_out:
    en: "The positions of the supports are assumed from their number and spacing."
    uk: "Положення опор прийнято умовно, за їх кількістю і кроком."
  drawing.zones: {en: "The improved ground is hatched.", uk: "Заштриховано зони поліпшеного ґрунту."}
  drawing.whole_zone:
    en: "The improved ground, {b} × {l} m, is hatched."
    uk: "Заштриховано зону поліпшеного ґрунту розміром {b} × {l} м."
  drawing.datum:
    en: "Levels are in metres from the planned ground surface; dimensions are in millimetres."
    uk: "Позначки наведено в метрах від рівня планування, розміри — у міліметрах."
  drawing.datum_at:
    en: "Levels are in metres from the planned ground surface, which is at {level:.2f}; dimensions are in millimetres."
    uk: "Позначки наведено в метрах від рівня планування (абсолютна позначка {level:.2f}), розміри — у міліметрах."
  drawing.projected:
    en: "The boreholes are projected onto the section, and the strata between them are interpolated."
    uk: "Свердловини знесено на лінію розрізу; межі шарів між ними інтерпольовано."
  drawing.spread:
    en: "The boreholes have no coordinates and are spread evenly; the strata between them are interpolated."
    uk: "Свердловини без координат розміщено умовно, з рівним кроком; межі шарів між ними інтерпольовано."
  drawing.sinkhole_note:
    en: "The design sinkhole, {value} m across, is shown in red; it may open anywhere under the building."
    uk: "Червоним показано розрахунковий карстовий провал діаметром {value} м; він можливий у будь-якому місці під будівлею."
  drawing.crest_note: {en: "The crest of the slope is shown in red.", uk: "Червоним показано брівку схилу."}
  drawing.crest_note_with_wall:
    en: "The crest of the slope is shown in red, with the retaining wall along it."
    uk: "Червоним показано брівку схилу, уздовж неї — утримувальну стіну."
  drawing.slip_note:
    en: "The slope is at {angle}°. Its critical slip circle is shown in red; without retaining works its factor of safety is {factor:.2f}."
    uk: "Крутість схилу {angle}°. Червоним показано найнебезпечнішу поверхню ковзання; коефіцієнт стійкості без утримувальних споруд — {factor:.2f}."
  drawing.wall_note:
    en: "The retaining wall of bored piles is {thickness} m thick and {height} m deep, and holds {force} kN/m; its place at the crest is provisional."
    uk: "Утримувальна стіна з бурових паль завтовшки {thickness} м і завглибшки {height} м сприймає {force} кН/м; її положення на брівці попереднє."
  drawing.neighbour_note:
    en: "The neighbour's foundation is at its stated distance and depth; its outline is schematic."
    uk: "Фундамент сусідньої будівлі показано на заданих відстані та глибині; його обриси умовні."
  drawing.neighbours_note:
    en: "The edge of the neighbouring foundations is shown in brown; its length is schematic."
    uk: "Коричневим показано край сусідніх фундаментів; його довжина умовна."
  drawing.sheet_wall_note:
    en: "The wall between the buildings goes down to {depth} m."
    uk: "Стінку між будівлями заглиблено до {depth} м."
  drawing.cantilever_m:
    en: "The cantilevers of {cantilever_m} m that the calculation requires are not shown."
    uk: "Передбачені розрахунком консолі з вильотом {cantilever_m} м умовно не показано."
  drawing.step_count:
    en: "The strips follow the slope in {step_count} steps of {step_height_m} m, each at least {step_length_m} m long; these are not shown."
    uk: "Уступи стрічок ({step_count} по {step_height_m} м, завдовжки щонайменше {step_length_m} м) умовно не показано."
  drawing.enclosure_m:
    en: "The wall of the pit, {enclosure_m} m deep, is not shown."
    uk: "Огородження котловану завглибшки {enclosure_m} м умовно не показано."
  drawing.drain_length_m:
    en: "The drain round the building, {drain_length_m} m long, is not shown."
    uk: "Дренаж навколо будівлі завдовжки {drain_length_m} м умовно не показано."
