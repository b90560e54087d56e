# Relative, indicative rates of deep treatments (practice), in proportion to common.yaml.

items:
  soil_pile_m: {rate: 0.035, unit: m, name: {en: punched holes filled with rammed soil, uk: пробиті свердловини з утрамбованим ґрунтом}}
  sand_pile_m: {rate: 0.07, unit: m, name: {en: sand piles, uk: піщані палі}}
  vibro_probe_m: {rate: 0.06, unit: m, name: {en: passes of the vibrating probe, uk: проходки віброснаряда}}
  soaked_loess_m3: {rate: 0.015, unit: m3, name: {en: "soaked loess, with the wait", uk: замочений лес з урахуванням витримування}}
  blast_hole_m: {rate: 0.12, unit: m, name: {en: charged holes, uk: вибухові свердловини із зарядами}}
  rammed_stone_m3: {rate: 0.35, unit: m3, name: {en: rammed crushed stone, uk: утрамбований щебінь}}
  stone_blanket_m3: {rate: 0.2, unit: m3, name: {en: crushed stone over the columns, uk: щебенева подушка над елементами}}
  soil_cement_column_m: {rate: 0.09, unit: m, name: {en: soil-cement columns, uk: ґрунтоцементні елементи}}
  injector_m: {rate: 0.04, unit: m, name: {en: "injectors, electrodes or firing holes", uk: "ін’єктори, електроди або нагрівальні свердловини"}}
  silicate_grouted_m3: {rate: 0.45, unit: m3, name: {en: silicate-grouted soil, uk: силікатизований ґрунт}}
  resin_grouted_m3: {rate: 0.9, unit: m3, name: {en: resin-grouted sand, uk: закріплений смолою пісок}}
  cement_grouted_m3: {rate: 0.3, unit: m3, name: {en: cement-grouted soil, uk: зацементований ґрунт}}
  fired_loess_m3: {rate: 0.35, unit: m3, name: {en: fired loess, uk: випалений лес}}
  electro_fixed_m3: {rate: 0.4, unit: m3, name: {en: electrochemically fixed soil, uk: електрохімічно закріплений ґрунт}}
