export const bareShaders: { name: string; enforce: 'pre'; transform(code: string, id: string): string | null };
