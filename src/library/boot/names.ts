export const SPRING = 'org.springframework.';
export const BOOT = `${SPRING}boot.`;
export const AUTO = `${BOOT}autoconfigure.`;
export const CONDITION = `${AUTO}condition.`;
export const ENABLE_AUTO_CONFIGURATION = `${AUTO}EnableAutoConfiguration`;
