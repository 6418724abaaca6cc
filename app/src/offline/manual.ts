/** The address of a page of the manual, which is served and cached with the studio. */
export const manualUrl = (page = 'index'): string => `${import.meta.env.BASE_URL}manual/${page}.html`;
