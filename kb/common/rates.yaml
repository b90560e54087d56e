# Relative, indicative rates (practice): a cubic metre of cast reinforced concrete is 1. The sources give no prices.

items:
  concrete_m3: {rate: 1.0, unit: m3, name: {en: cast reinforced concrete, uk: монолітний залізобетон}}
  excavation_m3: {rate: 0.04, unit: m3, name: {en: excavation and backfill, uk: розроблення ґрунту зі зворотною засипкою}}
  dewatering_m3: {rate: 0.15, unit: m3, name: {en: extra for digging below the groundwater, uk: надбавка за розроблення нижче рівня підземних вод}}
  soil_fill_m3: {rate: 0.06, unit: m3, name: {en: compacted local soil, uk: ущільнений місцевий ґрунт}}
  sand_fill_m3: {rate: 0.14, unit: m3, name: {en: compacted imported sand, uk: ущільнений привізний пісок}}
  tamping_m3: {rate: 0.025, unit: m3, name: {en: tamped soil, uk: утрамбований ґрунт}}
  precast_pile_m3: {rate: 1.9, unit: m3, name: {en: 'precast piles, installed', uk: готові палі із зануренням}}
  pile_head: {rate: 0.06, unit: pcs, name: {en: cutting of pile heads, uk: зрубування голів паль}}
  pile_splice: {rate: 0.3, unit: pcs, name: {en: pile splices, uk: стики паль}}
  rig: {rate: 12, unit: pcs, name: {en: bringing a rig to the site, uk: перебазування установки}}
  protection: {rate: 1.0, unit: "", name: {en: protective measures, uk: захисні заходи}}
