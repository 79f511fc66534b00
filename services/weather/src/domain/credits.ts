const OPEN_METEO = 'Open-Meteo.com (https://open-meteo.com/), CC BY 4.0';

export const WEATHER_CREDIT = `Weather data by ${OPEN_METEO}`;
export const GEOCODED_WEATHER_CREDIT = `${WEATHER_CREDIT}; place data from GeoNames`;
export const TOWN_CREDIT = `Place data from GeoNames, through ${OPEN_METEO}`;
