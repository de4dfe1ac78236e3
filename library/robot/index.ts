// `casement/robot`: robot-js's calling conventions over the main library.
export { Bounds } from './bounds';
export { Color } from './color';
export { Image } from './image';
export { Module } from './module';
export { Point } from './point';
export { Process } from './process';
export { Size } from './size';
export { Window } from './window';
