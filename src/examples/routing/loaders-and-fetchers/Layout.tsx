import { NavLink, Outlet, useNavigation } from 'react-router';

export function Layout() {
  const navigation = useNavigation();

  return (
    <>
      <nav>
        <NavLink to="/posts/1">Starter</NavLink>
        <NavLink to="/posts/3">Tomatoes</NavLink>
        <NavLink to="/posts/99">Deleted post</NavLink>
        <span className="muted" role="status">
          {navigation.state === 'loading' &&
            `Loading ${navigation.location.pathname}…`}
        </span>
      </nav>
      <Outlet />
    </>
  );
}
