export const PRACTICE_EXE = 'casement-practice.exe';
