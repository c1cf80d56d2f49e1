import { createSlice } from '@reduxjs/toolkit';

export const deliverySlice = createSlice({
  name: 'delivery',
  initialState: { isExpress: false },
  reducers: {
    expressToggled(delivery) {
      delivery.isExpress = !delivery.isExpress;
    },
  },
});

export const { expressToggled } = deliverySlice.actions;
