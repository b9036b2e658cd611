/** Made by build/airport-data.ts. */
declare module "virtual:airport-data" {
  export const airports: string;
  export const cities: string[];
  export const routes: [string, string][];
  export const zipCodes: string;
  export const borders: number[][];
}

/** Made by build/county-data.ts. */
declare module "virtual:county-data" {
  export const counties: string;
}
