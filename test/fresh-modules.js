// Test files share a worker, which saves loading its tools again. Each still gets modules of its own.
import { vi } from 'vitest';

vi.resetModules();
