export type Automation = object;
