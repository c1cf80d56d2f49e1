import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

export type Fruit = 'apples' | 'pears';

export const basketSlice = createSlice({
  name: 'basket',
  initialState: { apples: 0, pears: 0 },
  reducers: {
    added(basket, action: PayloadAction<Fruit>) {
      basket[action.payload] += 1;
    },
  },
});

export const { added } = basketSlice.actions;
