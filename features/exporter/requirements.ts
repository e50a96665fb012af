import type { Requirement } from '../requirement.js';

export const requirements: Requirement[] = [];
