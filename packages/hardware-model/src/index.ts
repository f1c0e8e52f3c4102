export type { Counters } from './framebuffer.ts';
export { HEAT_COLOURS, HYBRID_COLOURS, heatScaleOf, paintHeatMap, paintHybrid } from './pictures.ts';
export type { SimulatedMesh, SimulatedObject, SimulatedScene } from './scene.ts';
export { HARDWARE_DEFAULTS, type HardwareOptions } from './settings.ts';
export { type AlgorithmOptions, createSimulator, type Simulation, type Simulator, simulate } from './simulator.ts';
export type { TracedCounters } from './traced/counters.ts';
