import { useState } from 'react';
import { post } from '../actions/api';

export function SignUp() {
  return (
    <form className="card">
      <h3>Get the newsletter</h3>
    </form>
  );
}
