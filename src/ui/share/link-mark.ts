/** How a share link's fragment begins. The code that reads the rest is fetched only when there is one. */
export const LINK_MARK = '#share=';
