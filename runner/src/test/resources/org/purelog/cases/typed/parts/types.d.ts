export interface Imported { label: string }
