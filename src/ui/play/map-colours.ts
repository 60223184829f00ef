// The colours in which the interface marks tiles on the map.

export const MAP_COLOURS = {
  catchment: 0x4db8ff,
  covered: 0xffffff,
  site: 0x5fe08a,
  route: 0xffd23f,
  gap: 0xff4a36,
  chosen: 0xffffff,
  supplier: 0xffa53d,
  consumer: 0x5fe08a,
};
