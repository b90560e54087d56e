# The names inside the everyday examples, and in the one on a real plan.

messages:
  example.house_of_aerated_blocks: {en: "House of aerated blocks", uk: "Будинок із газобетонних блоків"}
  example.eighteen_storey_cast_frame: {en: "Eighteen-storey cast frame", uk: "Вісімнадцятиповерховий монолітний каркас"}
  example.warehouse_with_a_heavily_loaded_floor: {en: "Warehouse with a heavily loaded floor", uk: "Склад із важко навантаженою підлогою"}
  example.underground_car_park_in_river_sand: {en: "Underground car park in river sand", uk: "Підземний паркінг у річкових пісках"}
  example.office_with_a_hall_on_its_real_plan: {en: "Office with a hall, on its real plan", uk: "Офіс із залою за реальним планом"}
  example.soft_loam: {en: "Soft loam", uk: "Суглинок м’якопластичний"}
  example.inner_columns: {en: "Inner columns", uk: "Внутрішні колони"}
  example.outer_columns: {en: "Outer columns", uk: "Крайні колони"}
  example.hall_columns: {en: "Hall columns", uk: "Колони зали"}
  example.gable_walls: {en: "Gable walls", uk: "Торцеві стіни"}
  example.wind: {en: "Wind", uk: "Вітер"}
