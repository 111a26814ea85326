/** The pages that are written as lessons are, but stand outside the tracks, at addresses of their own. */
export const GUIDES = ['start', 'glossary', 'about'];
