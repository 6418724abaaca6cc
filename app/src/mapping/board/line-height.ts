/** In pixels. The link lines are positioned by it. */
export const lineHeight = 30;
