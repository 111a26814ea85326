/** Tells a shared link from a section's anchor. It stands alone so that the codec loads on demand. */
export const LINK_PREFIX = '#code=';
