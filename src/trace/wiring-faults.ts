/** Why a bean could not be given what it needs. */
export type WiringFault = { kind: 'inCreation'; bean: string };
